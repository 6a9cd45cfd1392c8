package org.harken;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.io.audio.Resampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibratorTest {
  private static final List<Integer> ALL_ROUND =
      IntStream.range(-5, 7).mapToObj(i -> 30 * i).toList();

  private final List<String> warnings = new ArrayList<>();
  @TempDir Path folder;

  private Calibrator calibrator(String preset) {
    return Harken.builder().config(preset).warnings(warnings::add).calibrator();
  }

  private static Audio miswired(double azimuth, long seed, double factor, int delay) {
    Ears ears = Rigs.from(azimuth, seed, 2);
    return Rigs.withHiss(ears.left(), Rigs.changed(ears.right(), factor, delay));
  }

  private Harken using(Calibration calibration, String preset) {
    calibration.save(folder.resolve("ears"));
    return Harken.builder()
        .config(preset)
        .ears(folder.resolve("ears"))
        .expect("anywhere")
        .warnings(warnings::add)
        .build();
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0", "1, 24", "-1, 0", "-2, 11", "1, 0", "1, 320", "-1, 4700"})
  void unlabelledAudioUndoesGainDelayAndPolarity(double factor, int delay) {
    Calibrator calibrator = calibrator("baseline");
    ALL_ROUND.forEach(azimuth -> calibrator.add(miswired(azimuth, 1, factor, delay)));
    try (Harken mended = using(calibrator.calibrate(), "baseline");
        Harken plain = Harken.builder().config("baseline").build()) {
      for (int azimuth : List.of(-45, 20)) {
        assertThat(mended.locate(miswired(azimuth, 2, factor, delay)).azimuth())
            .isEqualTo(plain.locate(miswired(azimuth, 2, 1, 0)).azimuth());
      }
    }
    assertThat(warnings).isEmpty();
  }

  /**
   * Two free microphones with swapped leads: no head at all, and nothing to tell front from back.
   */
  @Test
  void takesTeachAStrangeRigTheDirectionsBetweenThem() {
    Calibrator calibrator = calibrator("default");
    ALL_ROUND.stream()
        .filter(azimuth -> azimuth != 120)
        .forEach(azimuth -> calibrator.add(freePair(azimuth, 1), new Azimuth(azimuth)));
    Calibration calibration = calibrator.calibrate();
    assertThat(warnings).singleElement().asString().contains("swapped", "clockwise");
    assertThat(String.join(" ", calibration.findings()))
        .contains("only guessed: +120°.", "no difference between front and back", "before and");
    warnings.clear();
    try (Harken harken = using(calibration, "default")) {
      harken.setTargets(List.of("ubm"));
      for (int azimuth : List.of(-45, 15)) {
        Localisation answer = harken.locate(freePair(azimuth, 2));
        Azimuth truth = new Azimuth(azimuth);
        assertThat(answer.confidence()).isLessThan(0.6);
        assertThat(
                answer.belief().shareNear(truth)
                    + answer.belief().shareNear(truth.frontBackMirror()))
            .isGreaterThan(0.7);
      }
    }
    try (Harken harken = Harken.builder().warnings(warnings::add).build();
        Tracker running = harken.tracker(Rigs.RATE)) {
      harken.set("ears", folder.resolve("ears").toString());
      IntStream.range(0, 3).forEach(seed -> running.push(freePair(-45, seed).ears()));
    }
    assertThat(warnings).isEmpty();
    assertThatThrownBy(() -> using(calibration, "paper")).hasMessageContaining("calibrate again");
  }

  /** The takes avoid the centre line, where this symmetric head has no front and back. */
  @Test
  void aLocaliserThatHearsEveryTakeRightlyIsKept() {
    Calibrator calibrator = calibrator("paper");
    ALL_ROUND.forEach(
        azimuth -> {
          Ears ears = Rigs.from(azimuth + 15, 1, 4);
          calibrator.add(Rigs.withHiss(ears.left(), ears.right()), new Azimuth(azimuth + 15));
        });

    Calibration calibration = calibrator.calibrate();

    assertThat(String.join(" ", calibration.findings())).contains("the localiser is kept");
    try (Harken harken = using(calibration, "baseline")) {
      assertThat(harken.locate(miswired(20, 2, 1, 0)).azimuth()).contains(new Azimuth(20));
    }
  }

  private static Audio freePair(double azimuth, long seed) {
    float[] fast = Resampler.resample(Rigs.bursts(seed, 2), Rigs.RATE, 8 * Rigs.RATE);
    int lead = (int) Math.round(30 * Math.sin(Math.toRadians(azimuth)));
    return Rigs.withHiss(
        Resampler.resample(Rigs.changed(fast, 1, 30 + lead), 8 * Rigs.RATE, Rigs.RATE),
        Resampler.resample(Rigs.changed(fast, 1, 30 - lead), 8 * Rigs.RATE, Rigs.RATE));
  }

  @Test
  void aChannelOfCrosstalkIsRefusedAndNotTurnedUp() {
    Calibrator calibrator = calibrator("baseline");
    for (int azimuth : ALL_ROUND) {
      float[] left = Rigs.from(azimuth, 1, 2).left();
      calibrator.add(Audio.of(new Ears(left, Rigs.changed(left, 0.0005, 0)), Rigs.RATE));
    }

    assertThatThrownBy(calibrator::calibrate).hasMessageContaining("channel 2 is 66 dB weaker");
  }

  @Test
  void tooLittleIsRefusedWithWhatIsNeeded() {
    assertThatThrownBy(
            () -> calibrator("default").add(miswired(30, 1, 1, 0), new Azimuth(30)).calibrate())
        .hasMessageContaining("at least 4");
    assertThatThrownBy(() -> calibrator("default").add(miswired(30, 1, 0, 0)).calibrate())
        .hasMessageContaining("both channels");
    assertThatThrownBy(() -> calibrator("default").calibrate()).hasMessageContaining("--scenes");
  }
}
