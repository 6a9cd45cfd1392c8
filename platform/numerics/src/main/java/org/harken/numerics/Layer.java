package org.harken.numerics;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * One layer of a network, or a gradient of its shape.
 *
 * @param weights indexed [input][output]
 * @param bias for each output
 */
record Layer(float[][] weights, float[] bias) {
  static Layer zeros(int inputs, int outputs) {
    return new Layer(Graph.matrix(inputs, outputs), new float[outputs]);
  }

  /** Returns a layer whose outputs vary as much as its inputs do. */
  static Layer random(int inputs, int outputs, SplittableRandom random) {
    Layer layer = zeros(inputs, outputs);
    double bound = Math.sqrt(3.0 / inputs);
    for (float[] row : layer.weights()) {
      for (int j = 0; j < outputs; j++) {
        row[j] = (float) random.nextDouble(-bound, bound);
      }
    }
    return layer;
  }

  /** Adds a multiple of a layer of the same shape, which may be this one. */
  void add(float scale, Layer other) {
    for (int i = 0; i < weights.length; i++) {
      Kernels.rows().addScaled(scale, other.weights[i], weights[i]);
    }
    Kernels.rows().addScaled(scale, other.bias, bias);
  }

  /** Returns what it does to its inputs, for as long as it does not change. */
  Product prepared() {
    return Kernels.product(weights, bias);
  }

  int inputs() {
    return weights.length;
  }

  int outputs() {
    return bias.length;
  }

  Layer copy() {
    return new Layer(
        Arrays.stream(weights).map(float[]::clone).toArray(float[][]::new), bias.clone());
  }
}
