package org.harken.lab.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.io.audio.WavWriter;
import org.harken.io.room.Room;
import org.harken.lab.scene.Mix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationTest {
  private static final int RATE = 16000;
  private static final Head HEAD =
      new Head(
          Room.read(
              Path.of("src/main/resources/org/harken/lab/enrol/kemar.sofa"),
              Head.OVERSAMPLING * RATE,
              w -> {}),
          RATE);
  private static final Material MATERIAL =
      new Material(
          List.of(HEAD),
          List.of(new Dice(1, 0).noise(RATE), new Dice(1, 1).noise(RATE)),
          List.of());

  private static double decibels(double ratio) {
    return 20 * Math.log10(ratio);
  }

  @Test
  void aPeakHasItsGainAtItsCentreAndNoneFarAway() {
    Colouring colouring = Colouring.NONE.plus(new Colouring.Peak(0.125, 2, 6));
    for (double[] point : new double[][] {{0.125, 6}, {0.005, 0}}) {
      float[] tone = new float[8000];
      IntStream.range(0, 8000).forEach(n -> tone[n] = (float) Math.sin(2 * Math.PI * point[0] * n));
      assertThat(decibels(Mix.rms(colouring.apply(tone)) * Math.sqrt(2)))
          .isCloseTo(point[1], within(0.1));
    }
  }

  @Test
  void aRoomHasAboutItsDirectToReverberantRatioAndDecay() {
    Listener listener = Listener.plain(HEAD, false);
    double ratio = 0;
    double fall = 0;
    for (int i = 0; i < 20; i++) {
      Ears room = new Space(0.6, 1, 5).reverberation(listener, new Azimuth(30), new Dice(2, i));
      ratio +=
          decibels(Math.sqrt(Head.energy(listener.response(new Azimuth(30))) / Head.energy(room)))
              / 20;
      fall += decibels(Mix.rms(room.slice(1600, 3200)) / Mix.rms(room.slice(4800, 6400))) / 20;
    }
    assertThat(ratio).isCloseTo(5, within(1.5));
    assertThat(fall).isCloseTo(20, within(1.5));
  }

  @Test
  void theLouderEarIsOnTheTargetsSideAndNeitherFrontNorBackIsPreferred() {
    Scenes scenes = new RoomScenes(MATERIAL, new Cast(MATERIAL, 1));
    double frontness = 0;
    for (int i = 0; i < 200; i++) {
      Scene scene = scenes.draw(new Dice(3, i));
      double radians = Math.toRadians(scene.azimuth(0).orElseThrow().degrees());
      frontness += Math.cos(radians) / 200;
      assertThat(Mix.rms(scene.mixture(RATE))).isBetween(1e-4, 10.0);
      if (Math.abs(Math.sin(radians)) > 0.9) {
        double difference =
            decibels(Mix.rms(scene.wanted().left()) / Mix.rms(scene.wanted().right()));
        assertThat(difference * Math.signum(radians)).isGreaterThan(-2);
      }
    }
    assertThat(frontness).isCloseTo(0, within(0.12));
  }

  @Test
  void thePapersScenesHaveItsThreeRatios() {
    Scenes scenes = new DiffuseScenes(MATERIAL);
    assertThat(
            IntStream.range(0, 20)
                .mapToObj(i -> scenes.draw(new Dice(4, 73L * i)))
                .map(
                    scene ->
                        Math.round(decibels(Mix.rms(scene.wanted()) / Mix.rms(scene.unwanted())))))
        .containsOnly(0L, 10L, 20L);
  }

  @Test
  void paddingIsCutShort() {
    assertThat(Material.withoutDeadAir(new float[] {1, 0, 0, 0, 0, 2, 0}, 2))
        .containsExactly(1, 0, 0, 2, 0);
  }

  @Test
  void heldOutTalkersAreNotTrainedOn() {
    assertThat(MATERIAL.heldOut().talkers())
        .hasSize(1)
        .doesNotContainAnyElementsOf(MATERIAL.forTraining().talkers());
  }

  @Test
  void everyTenthHeadAndSoundIsHeldOutUnlessItIsNamedTwice() {
    List<float[]> sounds =
        new ArrayList<>(IntStream.range(0, 21).mapToObj(i -> new float[] {i}).toList());
    sounds.add(sounds.get(9));
    Material material = new Material(List.of(HEAD), MATERIAL.talkers(), sounds);

    assertThat(material.heldOut().sounds()).containsExactly(sounds.get(10), sounds.get(20));
    assertThat(material.forTraining().sounds()).hasSize(20).doesNotContain(sounds.get(10));
    assertThat(material.heldOut().heads()).isEqualTo(material.forTraining().heads());
  }

  @Test
  void halfwayBetweenTwoClicksIsOneClickHalfway() {
    float[] early = new float[32];
    float[] late = new float[32];
    early[8] = 1;
    late[14] = 0.5f;
    float[] expected = new float[32];
    expected[11] = 0.75f;

    assertThat(Interpolation.between(new Ears(early, late), new Ears(late, early), 0.5).left())
        .containsExactly(expected, within(1e-4f));
  }

  @Test
  void aHeadThatSatAskewIsStraightened(@TempDir Path folder) throws IOException {
    StringBuilder index = new StringBuilder("azimuth,file\n");
    for (int degrees = 0; degrees < 360; degrees += 15) {
      Ears response = HEAD.response(new Azimuth(degrees), 0);
      try (WavWriter wav = new WavWriter(folder.resolve(degrees + ".wav"), RATE)) {
        wav.append(response);
        wav.commit();
      }
      index.append(degrees + 5).append(',').append(degrees).append(".wav\n");
    }
    Files.writeString(folder.resolve("index.csv"), index);

    Head askew = new Head(Room.read(folder, Head.OVERSAMPLING * RATE, w -> {}), RATE);

    assertThat(askew.rotation()).isCloseTo(5, within(1.0));
    assertThat(askew.straightened().rotation()).isCloseTo(0, within(1.0));
  }

  @ParameterizedTest
  @CsvSource({"100, -200, -40", "1000, -0.1, 0.1", "4000, -200, -60"})
  void aTelephonePassesOnlyItsBand(double hertz, double least, double most) {
    float[] tone = new float[8000];
    IntStream.range(0, 8000)
        .forEach(n -> tone[n] = (float) Math.sin(2 * Math.PI * hertz * n / RATE));

    float[] middle = Arrays.copyOfRange(Band.between(300, 3400, RATE).apply(tone), 1000, 7000);

    assertThat(decibels(Mix.rms(middle) * Math.sqrt(2))).isBetween(least, most);
  }

  @Test
  void theWorldHasEveryKindOfSceneAndNoFavouredSide() {
    Scenes scenes = WorldScenes.forStreams(MATERIAL, new Cast(MATERIAL, 1));
    Set<String> met = new HashSet<>();
    List<Double> frontness = new ArrayList<>();
    for (int i = 0; i < 150; i++) {
      Scene scene = scenes.draw(new Dice(5, i));
      List<Scene.Part> targets = scene.parts().stream().filter(Scene.Part::isTarget).toList();
      met.add(Math.min(2, targets.size()) + " targets");
      met.add(scene.target().kind().toString());
      for (Scene.Part part : scene.parts()) {
        frontness.add(Math.cos(Math.toRadians(part.azimuth().apply(0).degrees())));
        met.add(part.azimuth().apply(0).equals(part.azimuth().apply(2)) ? "still" : "moving");
        if (scene.target().identity().isPresent()) {
          assertThat(part.identity().equals(scene.target().identity())).isEqualTo(part.isTarget());
        }
      }
      assertThat(Mix.rms(scene.mixture(RATE))).isBetween(0.0, 10.0);
    }

    assertThat(met)
        .contains(
            "0 targets",
            "1 targets",
            "2 targets",
            "speech",
            "other",
            "any-speech",
            "still",
            "moving");
    assertThat(frontness.stream().mapToDouble(x -> x).average().orElseThrow())
        .isCloseTo(0, within(0.15));
  }
}
