package org.harken;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.harken.api.Azimuth;
import org.harken.api.Belief;
import org.harken.api.Ears;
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

  /** Release 1.0.0 enrolled this voice from the demo, and found it there at +30°. */
  @Test
  void aVoiceAndSettingsOfTheFirstDefaultAreStillHeard() {
    List<String> warnings = new ArrayList<>();
    try (Harken harken =
        Harken.builder()
            .config(Signals.resource("stored-by-1.0.0/settings.properties"))
            .warnings(warnings::add)
            .build()) {
      Localisation answer =
          harken.locate(Path.of("../cli/src/main/resources/org/harken/cli/demo.wav"));

      assertThat(answer.azimuth()).contains(new Azimuth(30));
      assertThat(answer.confidence()).isCloseTo(0.807, within(0.005));
      assertThat(warnings).singleElement().asString().contains("classic");
    }
  }

  /** The calibration is of a right ear that was inverted, 6 dB down and 1 ms late. */
  @Test
  void earsOfVersionOneStillUndoTheirWiring() {
    Ears sound = Signals.burstsFromTheLeft(2);
    Ears miswired = Ears.silence(sound.length());
    for (int n = 16; n < sound.length(); n++) {
      miswired.left()[n] = sound.left()[n];
      miswired.right()[n] = -sound.right()[n - 16] / 2;
    }
    try (Harken plain = Harken.builder().config("baseline").build();
        Harken mended =
            Harken.builder()
                .config("baseline")
                .ears(Signals.resource("stored-1/wiring.ears"))
                .build()) {
      assertThat(mended.locate(miswired, Signals.RATE).azimuth())
          .isEqualTo(plain.locate(sound, Signals.RATE).azimuth())
          .isNotEqualTo(plain.locate(miswired, Signals.RATE).azimuth());
    }
  }
}
