package org.harken.adaptation.em;

import java.util.Locale;

/** How far a source model's shift may follow what the expectation step found. */
enum Freedom {
  NONE,
  ONE_GAIN,
  PER_BAND;

  /** Returns the maximisation step's shift. */
  float[] update(float[] current, float[] expected) {
    return switch (this) {
      case NONE -> current;
      case PER_BAND -> expected;
      case ONE_GAIN -> {
        float gain = 0;
        for (int band = 0; band < current.length; band++) {
          gain += (expected[band] - current[band]) / current.length;
        }
        float[] next = current.clone();
        for (int band = 0; band < next.length; band++) {
          next[band] += gain;
        }
        yield next;
      }
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
