package org.harken.numerics;

import java.util.Arrays;

/**
 * One layer of a network, or a gradient of its shape.
 *
 * @param weights indexed [input][output]
 * @param bias for each output
 */
record Layer(float[][] weights, float[] bias) {
  static Layer zeros(int inputs, int outputs) {
    return new Layer(new float[inputs][outputs], new float[outputs]);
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
