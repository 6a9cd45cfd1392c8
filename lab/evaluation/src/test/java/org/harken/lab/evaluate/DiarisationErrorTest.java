package org.harken.lab.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harken.api.Ears;
import org.harken.io.text.Rttm;
import org.harken.io.text.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiarisationErrorTest {
  @TempDir Path folder;

  private static List<Segment> turns(String prefix, int speakers, Random random) {
    List<Segment> turns = new ArrayList<>();
    for (int speaker = 0; speaker < speakers; speaker++) {
      for (int start = random.nextInt(900); start < 6000; start += 1 + random.nextInt(1200)) {
        int end = start + 20 + random.nextInt(600);
        turns.add(new Segment(prefix + speaker, start / 100.0, end / 100.0));
        start = end;
      }
    }
    return turns;
  }

  private Path written(String name, List<Segment> turns) throws IOException {
    return Files.write(
        folder.resolve(name),
        turns.stream()
            .map(turn -> Rttm.line("m", turn.speaker(), turn.start(), turn.end()))
            .toList());
  }

  @ParameterizedTest
  @CsvSource({"1,4,4", "2,2,5", "3,6,3", "4,1,1", "5,7,7"})
  void equalsThatOfNist(long seed, int people, int found) throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/sctk")), "NIST's scorer is not installed");
    Random random = new Random(seed);
    Path truth = written("true.rttm", turns("person", people, random));
    Path guess = written("found.rttm", turns("speaker", found, random));
    Process scorer =
        new ProcessBuilder(
                "/usr/bin/sctk",
                "md-eval",
                "-c",
                "0",
                "-r",
                truth.toString(),
                "-s",
                guess.toString())
            .redirectErrorStream(true)
            .start();
    Matcher nist =
        Pattern.compile("DIARIZATION ERROR = ([\\d.]+)")
            .matcher(new String(scorer.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    assertThat(nist.find()).isTrue();

    Findings findings =
        new LabelledMeetings(truth, List.of(guess))
            .run(TinyCorpus.lineup("baseline"), false, warning -> {});
    assertThat(findings.overall(Measure.DIARISATION_ERROR).orElseThrow().value())
        .isCloseTo(Double.parseDouble(nist.group(1)), within(0.006));
  }

  /** Pairing the longest overlap first would leave 8 s wrong. */
  @Test
  void theBestPairingCountsUnlessNamesDo() {
    List<Segment> truth = List.of(new Segment("ann", 0, 9), new Segment("bob", 9, 13));
    List<Segment> found = List.of(new Segment("bob", 0, 4), new Segment("ann", 4, 20));
    assertThat(DiarisationError.of(truth, found, false))
        .isEqualTo(new DiarisationError(13, 0, 0, 5, 0));
    assertThat(DiarisationError.of(truth, found, true).confused()).isEqualTo(8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SPEAKER m 1 0,5 1 <NA> <NA> ann <NA> <NA> | line 1: '0,5' is no number",
        "SPEAKER m 1 0 -1 <NA> <NA> ann <NA> <NA> | line 1: '-1' is no number",
        "SPEAKER m 1 0 1 <NA> <NA> ann lee <NA> <NA> | line 1: it has 11 fields",
        "file,start,end | no RTTM",
        ";; nothing | has no turns"
      })
  void aWrongLineIsNamed(String line, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("true.rttm"), line);
    assertThatThrownBy(() -> new LabelledMeetings(file, List.of()))
        .hasMessageContaining("true.rttm")
        .hasMessageContaining(message);
  }

  @Test
  void signalToDistortionIgnoresTheScaleButNotTheBalance() {
    Ears wanted = new Ears(new float[] {1, 0}, new float[] {1, 0});
    assertThat(
            Extracting.signalToDistortion(
                new Ears(new float[] {3, 0.3f}, new float[] {3, -0.3f}), wanted))
        .isCloseTo(20, within(1e-4));
    assertThat(Extracting.signalToDistortion(new Ears(new float[] {1, 0}, new float[2]), wanted))
        .isCloseTo(0, within(1e-4));
  }
}
