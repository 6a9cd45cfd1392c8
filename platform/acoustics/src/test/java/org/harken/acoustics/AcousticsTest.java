package org.harken.acoustics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.io.audio.WavWriter;
import org.harken.io.room.Room;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcousticsTest {
  private static final int RATE = 16000;
  private static final Head HEAD = Kemar.head(RATE);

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
}
