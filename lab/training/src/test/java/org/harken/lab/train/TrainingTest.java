package org.harken.lab.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.harken.Harken;
import org.harken.acoustics.Head;
import org.harken.acoustics.Kemar;
import org.harken.api.HarkenException;
import org.harken.lab.simulate.Material;
import org.harken.spi.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainingTest {

  @TempDir Path folder;

  /** Stops a training after some round, as a kill would. */
  private record Interrupt(int after, List<Integer> resumptions) implements TrainingRun.Progress {
    @Override
    public void resumed(int rounds) {
      resumptions.add(rounds);
    }

    @Override
    public void finished(int rounds, OptionalDouble heldOutError) {
      if (rounds == after) {
        throw new HarkenException("interrupted");
      }
    }
  }

  private static TrainingRun training(long seed) {
    float[] noise = new float[32000];
    Random random = new Random(1);
    IntStream.range(0, noise.length).forEach(n -> noise[n] = (float) random.nextGaussian());
    Head head = Kemar.head(16000);
    Harken.Builder small =
        Harken.builder().config("paper").set("frontend.bands", "4").set("localiser.hidden", "32");
    return new TrainingRun(
        new Plan(Subject.LOCALISER, 100, seed, Optional.empty()),
        Configuration.of(small),
        new Material(List.of(head), List.of(noise), List.of()),
        Optional.empty());
  }

  @Test
  void anInterruptedTrainingResumesToTheSameModelOnAnyNumberOfThreads() {
    List<Integer> resumptions = new ArrayList<>();
    Path straight = folder.resolve("straight");
    Path resumed = folder.resolve("resumed");
    training(1).run(straight, 1, new Interrupt(0, resumptions));
    assertThatThrownBy(() -> training(1).run(resumed, 2, new Interrupt(3, resumptions)))
        .hasMessageContaining("interrupted");
    assertThat(resumed).doesNotExist();
    assertThatThrownBy(() -> training(2).run(resumed, 2, new Interrupt(0, resumptions)))
        .hasMessageContaining("other options");
    training(1).run(resumed, 2, new Interrupt(0, resumptions));
    assertThat(resumptions).containsExactly(3);
    assertThat(resumed).hasSameBinaryContentAs(straight);
    assertThat(folder.resolve("resumed.partial")).doesNotExist();
  }
}
