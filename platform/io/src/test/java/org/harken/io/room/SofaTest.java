package org.harken.io.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.io.Limits;
import org.harken.io.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SofaTest {
  private static final double RADIANS_PER_SAMPLE = 0.02;

  private final List<String> warnings = new ArrayList<>();
  @TempDir Path folder;

  @Test
  void chunksThatWouldBeReadOutOfOrderAreRefused() throws Exception {
    // By h5py with libver='latest': Data.IR has chunks=(1, 1, 4) and maxshape=(2, 2, None).
    Path file = Path.of(SofaTest.class.getResource("growing.sofa").toURI());

    assertThatThrownBy(() -> Room.read(file, Sofa.RATE, warning -> {}))
        .hasMessageContainingAll("growing.sofa", "Data.IR", "fixed shape");
  }

  @Test
  void otherElevationsAreReadWhereTheFileHasThem() {
    Sofa sofa =
        new Sofa(0, 90, -90, 30)
            .cartesian(
                "SourcePosition",
                new double[][] {{1, 0, 0}, {0, 1, 1}, {0, -1, 1}, {0.866, 0.5, -0.55}});

    Map<Integer, Room> rooms =
        Room.readElevations(sofa.writeIn(folder), List.of(-30, 15, 45, 60), Sofa.RATE);

    assertThat(rooms).containsOnlyKeys(-30, 45);
    assertHeard(rooms.get(45), -90, 90);
  }

  @Test
  void bothRangesOfAzimuthGiveTheSameRoom() {
    assertHeard(read(new Sofa(0, 30, 270, 180)), -90, 0, 30, 180);
    assertHeard(read(new Sofa(0, 30, -90, -180, 180, 360)), -90, 0, 30, 180);
  }

  /** Written by h5py: big-endian floats in gzip chunks of [3, 1, 20], and Data.Delay left unset. */
  @Test
  void compressedChunksAndUnsetVariablesAreRead() throws IOException {
    try (InputStream in = SofaTest.class.getResourceAsStream("toy-head.sofa")) {
      assertHeard(
          Room.readSofa(in.readAllBytes(), "toy", Sofa.RATE, warnings::add), -90, 0, 90, 180);
    }
  }

  @Test
  void cartesianPositionsAreSeenFromTheListener() {
    Sofa sofa =
        new Sofa(0, 90, -45)
            .cartesian("SourcePosition", new double[][] {{2, 5, 1.5}, {1, 3, 1.5}, {3, 4, 1.5}})
            .cartesian("ListenerPosition", new double[][] {{2, 3, 1.5}})
            .cartesian("ListenerView", new double[][] {{0, 1, 0}});
    assertHeard(read(sofa), -45, 0, 90);
  }

  @Test
  void aHeadThatTurnsLeftHearsTheSourceOnItsRight() {
    Sofa sofa =
        new Sofa(0, -90, 40)
            .cartesian("SourcePosition", new double[][] {{3, 0, 0}})
            .spherical("ListenerView", new double[][] {{0, 0, 1}, {90, 0, 1}, {-40, 0, 1}})
            .with("ListenerUp", new double[][] {{0, 0, 1}});
    assertHeard(read(sofa), -90, 0, 40);
  }

  @ParameterizedTest
  @ValueSource(strings = {"FIRE", "FIR-E"})
  void eachLoudspeakerAtEachTurnOfTheHeadIsADirection(String dataType) {
    double[][] heard = {{90, -90, 0}, {60, -120, -30}};
    boolean timeLast = dataType.equals("FIRE");
    double[][][][] data =
        timeLast ? new double[2][2][3][Sofa.LENGTH] : new double[2][2][Sofa.LENGTH][3];
    for (int i = 0; i < 2 * 3 * 2; i++) {
      int turn = i / 6;
      int speaker = i / 2 % 3;
      for (int n = 0; n < Sofa.LENGTH; n++) {
        data[turn][i % 2][timeLast ? speaker : n][timeLast ? n : speaker] =
            Sofa.pulses(heard[turn][speaker])[i % 2][n];
      }
    }
    Sofa sofa =
        new Sofa(0)
            .dataType(dataType)
            .with("Data.IR", data)
            .cartesian("SourcePosition", new double[][] {{0, 0, 0}})
            .with(
                "EmitterPosition",
                new double[][][] {{{0}, {2}, {0}}, {{0}, {-2}, {0}}, {{3}, {0}, {0}}})
            .spherical("ListenerView", new double[][] {{0, 0, 1}, {30, 0, 1}});
    assertHeard(read(sofa), -120, -90, -30, 0, 60, 90);
  }

  @Test
  void onlyThePlaneAtTheBestDistanceIsKept() {
    double[][] positions = {
      {90, 0, 0.2}, {45, 0, 0.2}, {90, 2, 1}, {90, 0, 1}, {-45, 0, 1}, {20, 1.5, 1}, {60, 30, 1}
    };
    assertHeard(
        read(new Sofa(0, 0, 0, 90, -45, 20, 0).spherical("SourcePosition", positions)),
        -45,
        20,
        90);
  }

  @Test
  void anglesAtARadiusOfZeroAreDirections() {
    double[][] angles = {{0, 0, 0}, {90, 0, 0}, {-40, 0, 0}};
    assertHeard(read(new Sofa(0, 90, -40).spherical("SourcePosition", angles)), -40, 0, 90);
    assertHeard(
        read(
            new Sofa(0, -90, 40)
                .cartesian("SourcePosition", new double[][] {{3, 0, 0}})
                .spherical("ListenerView", angles)),
        -90,
        0,
        40);
  }

  @Test
  void upMayHaveCoordinatesOfItsOwn() {
    assertHeard(
        read(
            new Sofa(0, 90)
                .cartesian("ListenerView", new double[][] {{1, 0, 0}})
                .spherical("ListenerUp", new double[][] {{0, 90, 1}})),
        0,
        90);
  }

  @Test
  void theDirectionMayBeTheEmitters() {
    Sofa sofa = new Sofa(0, 90).spherical("SourcePosition", new double[][] {{0, 0, 0}});
    assertHeard(
        read(sofa.with("EmitterPosition", new double[][][] {{{2, 0}, {0, 1}, {0, 0}}})), 0, 90);
    assertHeard(read(sofa.with("EmitterPosition", new double[][] {{2, 0, 0}, {0, 1, 0}})), 0, 90);
  }

  @Test
  void twoLoudspeakersInLineLoseNoOther() {
    double[][] positions = {{0, 0, 1.5}, {0, 0, 3}, {90, 0, 2}, {-45, 0, 2.5}};
    assertHeard(read(new Sofa(0, 0, 90, -45).spherical("SourcePosition", positions)), -45, 0, 90);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void transferFunctionsGiveTheirImpulseResponses(int firstBin) {
    assertHeard(read(new Sofa(0, 90, -45).asSpectra(firstBin, 0)), -45, 0, 90);
  }

  @Test
  void aSpectrumThatStartsBeforeZeroKeepsTheTimeBetweenTheEars() {
    Ears ears = read(new Sofa(90).asSpectra(0, 10)).at(new Azimuth(90));
    assertThat(lagSeconds(ears, Sofa.RATE) * Sofa.RATE).isCloseTo(10, within(1e-3));
  }

  @Test
  void unevenFrequenciesAreNotCalledDamage() {
    assertRefused(
        new Sofa(0)
            .asSpectra(0, 0)
            .with("N", IntStream.range(0, 17).mapToDouble(i -> 30.0 * i * i).toArray()),
        "not supported");
  }

  @Test
  void aDelayMayBeForEachEarOrEachMeasurement() {
    Room perEar = read(new Sofa(0).with("Data.Delay", new double[][] {{100, 140}}));
    assertThat(lagSeconds(perEar.at(new Azimuth(0)), Sofa.RATE) * Sofa.RATE)
        .isCloseTo(40, within(1e-3));

    Room perMeasurement =
        read(new Sofa(0, 180).with("Data.Delay", new float[][] {{0, 2.25f}, {3, 0}}));
    assertThat(lagSeconds(perMeasurement.at(new Azimuth(0)), Sofa.RATE) * Sofa.RATE)
        .isCloseTo(2.25, within(0.01));
    assertThat(lagSeconds(perMeasurement.at(new Azimuth(180)), Sofa.RATE) * Sofa.RATE)
        .isCloseTo(-3, within(0.01));
  }

  @Test
  void resamplingKeepsTheGainAndTheTimeBetweenTheEars() {
    Ears ears = read(new Sofa(90).with("Data.SamplingRate", 44_100.0)).at(new Azimuth(90));
    assertThat(lagSeconds(ears, Sofa.RATE)).isCloseTo(10.0 / 44_100, within(2e-6));
    assertThat(Math.hypot(part(ears.left(), Math::cos), part(ears.left(), Math::sin)))
        .isCloseTo(0.75, within(0.005));
  }

  @Test
  void aMirroredSetIsCorrectedWithAWarning() {
    Room room =
        read(
            new Sofa(-90, -30)
                .spherical("SourcePosition", new double[][] {{90, 0, 1}, {30, 0, 1}}));
    assertThat(warnings).singleElement().asString().contains("head.sofa is mirrored");
    warnings.clear();
    assertHeard(room, -90, -30);
  }

  @Test
  void timingShowsAMirrorWhereLevelDoesNot() {
    double[][][] lateOnTheLeft = {{{0, 0, 0, 0, 1}, {1, 0, 0, 0, 0}}};
    assertThat(read(new Sofa(90).with("Data.IR", lateOnTheLeft)).azimuths())
        .containsExactly(new Azimuth(-90));
  }

  @Test
  void theRightEarMayComeFirstIfTheResponsesAgree() {
    double[][] rightFirst = {{0, -0.09, 0}, {0, 0.09, 0}};
    assertHeard(read(new Sofa(90).with("ReceiverPosition", rightFirst)), 90);
    double[][][] swapped = {Sofa.pulses(-90)};
    assertHeard(
        read(new Sofa(90).with("ReceiverPosition", rightFirst).with("Data.IR", swapped)), 90);
  }

  @Test
  void aSetThatIsNoUsableHeadIsRefusedWithTheReason() {
    assertRefused(new Sofa(0).without("Data.IR"), "has no Data.IR");
    assertRefused(new Sofa(0).without("SourcePosition"), "has no SourcePosition");
    assertRefused(new Sofa(0).with("Data.IR", new double[1][4][8]), "has 4 receivers");
    assertRefused(
        new Sofa(0).with("Data.IR", new double[][][] {{{0}, {Double.NaN}}}), "Data.IR holds NaN");
    assertRefused(new Sofa(0).with("Data.SamplingRate", 44.1), "sample rate of 44 Hz");
    assertRefused(
        new Sofa(0).with("Data.Delay", new double[][] {{0, 1e12}}), "more than a second apart");
    assertRefused(
        new Sofa(0).spherical("SourcePosition", new double[][] {{0, 40, 1}}),
        "no source within 15 degrees");
    assertRefused(
        new Sofa(0).spherical("SourcePosition", new double[2][3]),
        "SourcePosition has the unexpected shape [2, 3]");
  }

  @Test
  void setsPastTheLimitsAreRefused() {
    assertRefused(
        new Sofa(0).with("Data.IR", new byte[Limits.SOFA_MEASUREMENTS + 1][2][1]),
        "more than 200000 measurements");
    assertRefused(
        new Sofa(0).with("Data.IR", new byte[1][2][Limits.RESPONSE_SAMPLES + 1]), "is too large");
    assertRefused(
        new Sofa(IntStream.range(0, 4000).mapToDouble(i -> i * 0.09).toArray()),
        "has 4000 azimuths");
  }

  @Test
  void anotherKindOfFileIsToldWhatARoomIs() throws IOException {
    Path file = Files.writeString(folder.resolve("a.sofa"), "<html>Not found</html>");
    assertThatThrownBy(() -> Room.read(file, Sofa.RATE, warnings::add))
        .hasMessageStartingWith(file + " is not a SOFA file");
    assertThatThrownBy(() -> Room.read(folder.resolve("b"), Sofa.RATE, warnings::add))
        .hasMessageContaining("does not exist");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void damageEndsInARoomOrOurError(boolean spectral) throws IOException {
    Sofa sofa =
        new Sofa(0, 90)
            .with("Data.Delay", new double[][] {{0, 1.5}})
            .with("EmitterPosition", new double[1][3]);
    byte[] file = Files.readAllBytes((spectral ? sofa.asSpectra(0, 0) : sofa).writeIn(folder));
    Mutations.check(file, 2000, bytes -> Room.readSofa(bytes, "head", Sofa.RATE, warnings::add));
  }

  private Room read(Sofa sofa) {
    return Room.read(sofa.writeIn(folder), Sofa.RATE, warnings::add);
  }

  private void assertRefused(Sofa sofa, String reason) {
    assertThatThrownBy(() -> read(sofa))
        .hasMessageStartingWith(folder.toString())
        .hasMessageContaining(reason);
  }

  private void assertHeard(Room room, double... azimuths) {
    assertThat(room.azimuths().stream().mapToDouble(Azimuth::degrees).toArray())
        .containsExactly(azimuths);
    for (double azimuth : azimuths) {
      assertThat(room.at(new Azimuth(azimuth)))
          .usingRecursiveComparison()
          .isEqualTo(Sofa.ears(azimuth));
    }
    assertThat(warnings).isEmpty();
  }

  /** Measures how much later the right ear is, from the phases at a low frequency. */
  private static double lagSeconds(Ears ears, int rate) {
    double left = Math.atan2(part(ears.left(), Math::sin), part(ears.left(), Math::cos));
    double right = Math.atan2(part(ears.right(), Math::sin), part(ears.right(), Math::cos));
    return (right - left) / RADIANS_PER_SAMPLE / rate;
  }

  private static double part(float[] samples, DoubleUnaryOperator wave) {
    return IntStream.range(0, samples.length)
        .mapToDouble(n -> samples[n] * wave.applyAsDouble(RADIANS_PER_SAMPLE * n))
        .sum();
  }
}
