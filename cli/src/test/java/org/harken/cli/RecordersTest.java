package org.harken.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.sound.sampled.AudioFileFormat;
import org.harken.Harken;
import org.harken.Localisation;
import org.harken.Locator;
import org.harken.Tracker;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What recorders really write, and what other tools read. */
class RecordersTest {
  @TempDir Path folder;

  private Path part(String name, int from, int to) {
    Ears ears = Sample.EARS.slice(from, to);
    return Sample.wav(folder.resolve(name), ears.left(), ears.right());
  }

  @ParameterizedTest
  @ValueSource(strings = {"locate", "track"})
  void joinedPartsGiveTheAnswersOfTheWhole(String command) {
    Path second = part("b.wav", 12_345, Sample.EARS.length());
    Run joined = Run.of(command, "--join", part("a.wav", 0, 12_345), second, "--format", "json");
    Run whole = Run.of(command, Sample.wav(folder.resolve("a.wav")), "--format", "json");
    assertThat(joined).isEqualTo(whole);
    assertThat(joined.field("azimuth")).contains("30.0");
  }

  @Test
  void partsThatDifferAreRefusedBeforeAnyAnswer() {
    Path first = Sample.wav(folder.resolve("a.wav"));
    float[] left = Sample.EARS.left();
    Path faster =
        Sample.write(folder.resolve("b.wav"), AudioFileFormat.Type.WAVE, 32_000, left, left);
    Path wider = Sample.wav(folder.resolve("c.wav"), left, left, left);
    for (Path other : List.of(faster, wider)) {
      Run run = Run.of("track", "--join", first, other, "--channels", "1,2");
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).contains("a.wav has 2 channels at 16000 Hz", other.toString());
    }
    assertThat(Run.of("track", first, faster).err()).contains("--join");
  }

  @Test
  void rttmTakesTheFilesNameOrAnId() {
    Path file = Sample.wav(folder.resolve("Ann's take.wav"));
    assertThat(Run.of("track", file, "--format", "rttm").out()).startsWith("SPEAKER Ann_s_take 1 ");
    assertThat(Run.of("track", file, "--format", "rttm", "--id", "m.1").out())
        .startsWith("SPEAKER m.1 1 ");
    assertThat(Run.of("track", file, "--id", "m1").status()).isEqualTo(2);
  }

  @Test
  void aYawOffsetIsAddedToTheLogsTimes() throws IOException {
    Path file = Sample.wav(folder.resolve("a.wav"));
    Path right = Files.writeString(folder.resolve("a.csv"), "time,yaw\n0,0\n0.5,0\n1.5,40\n9,40\n");
    Path early =
        Files.writeString(folder.resolve("b.csv"), "time,yaw\n1,0\n1.5,0\n2.5,40\n10,40\n");
    assertThat(Run.of("track", file, "--yaw", early, "--yaw-offset", -1))
        .isEqualTo(Run.of("track", file, "--yaw", right))
        .isNotEqualTo(Run.of("track", file, "--yaw", early));
    assertThat(Run.of("track", file, "--yaw-offset", 1).status()).isEqualTo(2);
  }

  @Test
  void aReportNeverReplacesAPlugin() throws IOException {
    Path jar = Files.writeString(folder.resolve("mine.jar"), "a plugin");
    Run run =
        Run.of("locate", Sample.wav(folder.resolve("a.wav")), "--plugins", folder, "--report", jar);
    assertThat(run.err()).contains("would replace the input");
    assertThat(jar).hasContent("a plugin");
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "classic"})
  void theTimesAfterAGapOfHoursAreRight(String preset) {
    List<String> warnings = new ArrayList<>();
    try (Harken harken = Harken.builder().config(preset).warnings(warnings::add).build();
        Tracker tracker = harken.tracker(Sample.RATE);
        Locator locator = harken.locator(Sample.RATE)) {
      double end = 36_000.25 + 2.0 * Sample.EARS.length() / Sample.RATE;
      tracker.push(Sample.EARS);
      assertThat(tracker.skip(36_000.25))
          .hasSizeBetween(300, 320)
          .last()
          .matches(step -> !step.present());
      List<Localisation> after = tracker.push(Sample.EARS);
      Localisation last = after.get(after.size() - 1);
      assertThat(last.time()).isCloseTo(end, within(0.11));
      assertThat(last.azimuth()).contains(new Azimuth(30));

      locator.push(Sample.EARS);
      locator.skip(36_000.25);
      locator.push(Sample.EARS);
      Localisation whole = locator.finish().get(0);
      assertThat(whole.time()).isCloseTo(end, within(1e-6));
      assertThat(whole.azimuth()).contains(new Azimuth(30));
    }
    assertThat(warnings).hasSize(2).allMatch(text -> text.contains("recorded for 36000 s"));
  }
}
