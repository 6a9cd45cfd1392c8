package org.harken;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.harken.api.Ears;

/** Seeded inputs for the facade's tests. */
final class Signals {
  static final int RATE = 16000;

  private Signals() {}

  /** Returns bursts of noise that reach the right ear 250 µs late and 6 dB down. */
  static Ears burstsFromTheLeft(double seconds) {
    Random random = new Random(1);
    Ears ears = Ears.silence((int) (seconds * RATE));
    for (int n = 0; n + 4 < ears.length(); n++) {
      ears.left()[n] = (float) (0.05 * random.nextGaussian() * Math.pow(Math.sin(n * 7e-4), 4));
      ears.right()[n + 4] = ears.left()[n] / 2;
    }
    return ears;
  }

  static Ears map(Ears ears, DoubleUnaryOperator change) {
    Ears changed = Ears.silence(ears.length());
    for (int n = 0; n < ears.length(); n++) {
      changed.left()[n] = (float) change.applyAsDouble(ears.left()[n]);
      changed.right()[n] = (float) change.applyAsDouble(ears.right()[n]);
    }
    return changed;
  }

  static List<Observation> observe(Harken harken, Ears ears, int rate) {
    List<Observation> observations = new ArrayList<>();
    Locator locator = harken.locator(rate);
    locator.observe(observations::add);
    locator.push(ears);
    locator.finish();
    return observations;
  }

  static Path resource(String name) {
    return Path.of("src/test/resources/org/harken", name);
  }

  /** Returns the demo's talker at +30°, beside a siren. */
  static Ears demo() {
    return Audio.read(Path.of("../cli/src/main/resources/org/harken/cli/demo.wav")).ears();
  }
}
