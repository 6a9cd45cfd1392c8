package org.harken.numerics;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a hidden layer applies to its sums. */
public enum Activation {
  /** The positive part. */
  RELU,
  /** The logistic function. */
  SIGMOID;

  void apply(float[] row) {
    if (this == RELU) {
      Kernels.ROWS.rectify(row);
    } else {
      Kernels.ROWS.sigmoid(row);
    }
  }

  /** Multiplies a gradient by the slope at the point that gave {@code output}. */
  void chain(float[] output, float[] gradient) {
    if (this == RELU) {
      // An arithmetic step function, which the compiler vectorises as it would not a branch.
      for (int j = 0; j < gradient.length; j++) {
        gradient[j] *= Math.min(output[j] * 1e20f, 1f);
      }
    } else {
      for (int j = 0; j < gradient.length; j++) {
        gradient[j] *= output[j] * (1 - output[j]);
      }
    }
  }

  /** Returns the name used in a model's metadata. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the activation of that name, if there is one. */
  public static Optional<Activation> named(String name) {
    return Arrays.stream(values()).filter(each -> each.toString().equals(name)).findFirst();
  }
}
