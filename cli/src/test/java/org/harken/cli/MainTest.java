package org.harken.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "locat a.wav | did you mean locate?",
        "locate | no audio is given",
        "locate a.wav --colour | Unknown option",
        "locate a.wav --format dcase | only track has",
        "locate a.wav --threads 0 | --threads can't be 0",
        "locate a.wav --set fusion | KEY=VALUE",
        "locate a.wav --set fusion=mean | installed: learned, paper",
        "locate a.wav --config paper --config baseline | more than once",
        "locate a.wav --target nobody | no model or file named 'nobody'",
        "locate a.wav --channels 1,1 | two different channels",
        "locate --left a.wav | go together",
        "locate a.wav b.wav --extract c.wav | one recording",
        "locate a.wav --extract c --report ./c | its own file",
        "locate a.wav --report no/such/folder.html | there is no folder",
        "locate a.wav --plugins no/such/folder | is not a folder",
        "track - --encoding f32le | need a --rate",
        "track - --window 0 | window can't be '0'",
        "track a.wav --device 1 | not both",
        "track --device studio | no capture device matches 'studio'",
      })
  void aWrongCallGetsOneLineAndStatusTwo(String call, String explanation) {
    Run run = Run.of((Object[]) call.split(" "));
    assertThat(run.err()).hasLineCount(1).startsWith("harken: ").contains(explanation);
    assertThat(run.out()).isEmpty();
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void helpListsTheCommandsAndEachHasItsOwn() {
    assertThat(Run.of("--help").out()).contains("demo", "locate", "track", "features", "plugins");
    assertThat(Run.of("track", "--help").out()).contains("--osc", "--target", "--yaw");
  }

  @Test
  void onlyDebugShowsAStackTrace() {
    assertThat(Run.of("track", "missing.wav").err()).hasLineCount(1);
    assertThat(Run.of("track", "missing.wav", "--debug").err()).contains("\tat org.harken");
  }

  @Test
  void runningOutOfMemoryIsExplained() {
    InputStream greedy =
        new InputStream() {
          @Override
          public int read() {
            throw new OutOfMemoryError();
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            return read();
          }
        };
    Run run = Run.reading(greedy, "locate", "-");
    assertThat(run.err()).hasLineCount(1).contains("out of memory", "-Xmx");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void progressInALogIsAFewPlainLines() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        Run.terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, false);
    try (Progress progress = terminal.progress("Scenes", 1000)) {
      IntStream.range(0, 1000).parallel().forEach(i -> progress.step());
    }
    assertThat(err.toString(StandardCharsets.UTF_8).lines())
        .hasSize(5)
        .endsWith("Scenes: 1000 of 1000");
  }

  @Test
  void theDemoFindsTheTalkerWhereTheBaselineFindsTheAlarm() {
    Run run = Run.of("demo", "--format", "json");
    assertThat(run.field("config")).containsExactly("default", "baseline");
    assertThat(run.field("truth")).containsOnly("30.0");
    assertThat(Double.parseDouble(run.field("azimuth").get(0))).isCloseTo(30, within(5.0));
    assertThat(Double.parseDouble(run.field("azimuth").get(1))).isNegative();
    assertThat(Run.of("demo").out())
        .contains("a talker at +30°", "Without source models")
        .doesNotContain("\033");
  }
}
