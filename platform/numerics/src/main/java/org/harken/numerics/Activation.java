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
      Kernels.rows().rectify(row);
    } else {
      Kernels.rows().sigmoid(row);
    }
  }

  /** Multiplies a gradient by the slope at the point that gave {@code output}. */
  void chain(float[] output, float[] gradient) {
    if (this == RELU) {
      Kernels.rows().passWherePositive(output, gradient);
    } else {
      Kernels.rows().chainSigmoid(output, gradient);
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
