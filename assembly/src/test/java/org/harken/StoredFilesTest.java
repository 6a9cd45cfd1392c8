package org.harken;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.harken.api.Belief;
import org.junit.jupiter.api.Test;

/**
 * Users keep models and settings. The folder holds tiny ones of each format at version 1, with
 * random weights, and is never changed: every later release must open it and read it the same way.
 */
class StoredFilesTest {
  @Test
  void filesOfVersionOneStillMeanWhatTheyMeant() {
    try (Harken harken =
        Harken.builder().config(Signals.resource("stored-1/settings.properties")).build()) {
      Observation seen = Signals.observe(harken, Signals.burstsFromTheLeft(1), Signals.RATE).get(0);
      Belief belief = seen.answer().belief();
      assertThat(Arrays.copyOf(seen.window().posteriors().values()[40][3], 3))
          .containsExactly(new float[] {-2.8227f, -2.6850f, -4.5766f}, within(1e-3f));
      assertThat(Arrays.copyOf(seen.weights().values()[40], 4))
          .containsExactly(new float[] {0.3392f, 0.4418f, 0.2140f, 0.0873f}, within(1e-3f));
      assertThat(Arrays.copyOf(belief.probabilities(), 4))
          .containsExactly(new double[] {0.1063, 0.0918, 0.1178, 0.0643}, within(1e-3));
      assertThat(belief.presence()).isCloseTo(0.8924, within(1e-3));
    }
  }
}
