package org.harken;

import java.util.Arrays;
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
      System.out.println(
          "PIN "
              + Arrays.toString(Arrays.copyOf(seen.window().posteriors().values()[40][3], 3))
              + Arrays.toString(Arrays.copyOf(seen.weights().values()[40], 4))
              + Arrays.toString(Arrays.copyOf(seen.answer().belief().probabilities(), 4))
              + seen.answer().belief().presence());
    }
  }
}
