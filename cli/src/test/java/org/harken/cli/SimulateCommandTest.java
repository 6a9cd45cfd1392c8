package org.harken.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateCommandTest {
  @TempDir Path folder;

  @Test
  void aSeedGivesTheSameScenesOnAnyNumberOfThreads() throws IOException {
    Path one = simulate("one", "--threads", 1);
    Path two = simulate("two", "--threads", 2);
    Path other = simulate("other", "--seed", 2);

    assertThat(two.resolve("scenes.csv")).hasSameBinaryContentAs(one.resolve("scenes.csv"));
    assertThat(two.resolve("000002.wav")).hasSameBinaryContentAs(one.resolve("000002.wav"));
    assertThat(Files.mismatch(other.resolve("000002.wav"), one.resolve("000002.wav")))
        .isNotNegative();
  }

  @Test
  void evaluateReadsTheListAndTheTrueWeightsFitTheStagesOutputs() throws IOException {
    Path out = simulate("scenes", "--features");

    Run scored = Run.of("evaluate", "--scenes", out.resolve("scenes.csv"), "--config", "baseline");

    assertThat(scored.status()).as(scored.err()).isZero();
    assertThat(out.resolve("000001/true-weights.npy"))
        .hasSize(Files.size(out.resolve("000001/weights.npy")));
  }

  @Test
  void aFolderThatHoldsFilesIsLeftAlone() {
    Path speech = Sample.wav(folder.resolve("000000.wav"));

    Run run = Run.of("simulate", "--out", folder, "--count", 1, "--speech", speech);

    assertThat(run.err()).contains("is not empty");
    assertThat(folder.toFile().list()).containsExactly("000000.wav");
  }

  private Path simulate(String name, Object... options) {
    Path out = folder.resolve(name);
    Path speech = Sample.wav(folder.resolve("talker.wav"));
    Run run =
        Run.of(
            Stream.concat(
                    Stream.of("simulate", "--out", out, "--count", 3, "--speech", speech),
                    Arrays.stream(options))
                .toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return out;
  }
}
