package org.harken.benchmarks;

import java.util.Random;
import org.harken.api.Ears;

/** The audio that benchmarks run on. */
final class Inputs {
  static final int RATE = 16_000;

  private Inputs() {}

  /** Returns bursts of noise on the left beside a warbling tone on the right. */
  static Ears scene(int seconds) {
    Random random = new Random(1);
    Ears ears = Ears.silence(seconds * RATE);
    for (int n = 0; n + 5 < ears.length(); n++) {
      float burst = (float) (0.05 * random.nextGaussian() * Math.pow(Math.sin(n * 7e-4), 2));
      float tone = (float) (0.05 * Math.sin(0.4 * n + 200 * Math.sin(n * 1e-3)));
      ears.left()[n] += burst;
      ears.right()[n + 4] += burst / 2;
      ears.right()[n] += tone;
      ears.left()[n + 5] += tone / 2;
    }
    return ears;
  }

  /** Returns a click and then digital silence, in which filters would decay into denormals. */
  static Ears silence(int seconds) {
    Ears ears = Ears.silence(seconds * RATE);
    ears.left()[0] = 1;
    ears.right()[0] = 1;
    return ears;
  }
}
