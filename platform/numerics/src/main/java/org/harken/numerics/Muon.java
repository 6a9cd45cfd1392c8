package org.harken.numerics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Trains a {@link Network} by Muon (Jordan et al., 2024): a layer moves along its momentum with all
 * singular values made about equal, so that rare directions are learned as fast as common ones. A
 * bias moves by its momentum over that momentum's size.
 */
public final class Muon {
  private static final float MOMENTUM = 0.9f;

  /** The polynomial in XXᵀ that, applied again and again, drives singular values towards 1. */
  private static final float[] POLYNOMIAL = {3.4445f, -4.775f, 2.0315f};

  private static final int ROUNDS = 4;

  /** The RMS of a step at a rate of 1, which is about Adam's. */
  private static final double STEP_SIZE = 0.2;

  private final Map<String, Layer> momenta = new HashMap<>();
  private final double decay;
  private Network network;

  /** Starts from a network, whose weights are to shrink by {@code decay} times the rate. */
  public Muon(Network start, double decay) {
    network = start;
    this.decay = decay;
  }

  /** Returns the network after the steps so far. */
  public Network network() {
    return network;
  }

  /** Takes a step against the sum of some gradients. It does not depend on the threads. */
  public void step(List<Network> gradients, double rate) {
    List<String> names =
        gradients.stream().flatMap(each -> each.layers.keySet().stream()).distinct().toList();
    for (String name : names) {
      Layer layer = network.layer(name, 0, 0);
      momenta.computeIfAbsent(name, key -> Layer.zeros(layer.inputs(), layer.outputs()));
    }
    network =
        network.with(
            names.parallelStream()
                .collect(Collectors.toMap(name -> name, name -> moved(name, gradients, rate))));
  }

  private Layer moved(String name, List<Network> gradients, double rate) {
    Layer layer = network.layer(name, 0, 0);
    Layer gradient = Layer.zeros(layer.inputs(), layer.outputs());
    gradients.stream()
        .map(each -> each.layers.get(name))
        .filter(Objects::nonNull)
        .forEach(part -> gradient.add(1, part));
    Layer momentum = Objects.requireNonNull(momenta.get(name));
    momentum.add(MOMENTUM - 1, momentum);
    momentum.add(1, gradient);
    // Nesterov's look ahead.
    gradient.add(MOMENTUM, momentum);
    Layer next = layer.copy();
    next.add((float) (-rate * decay), layer);
    next.add(
        (float) (-rate * STEP_SIZE),
        new Layer(
            ofUnitSize(orthogonalised(gradient.weights())),
            ofUnitSize(new float[][] {gradient.bias()})[0]));
    return next;
  }

  private static float[][] orthogonalised(float[][] matrix) {
    if (matrix.length < matrix[0].length) {
      return new Scratch().transposed(0, orthogonalised(new Scratch().transposed(0, matrix)));
    }
    int size = matrix[0].length;
    float[] zeros = new float[size];
    float[][] gram = Graph.matrix(size, size);
    float[][] factor = Graph.matrix(size, size);
    float[][] x = scaled(matrix, 1 / norm(matrix));
    float[][] spare = Graph.matrix(matrix.length, size);
    for (int round = 0; round < ROUNDS; round++) {
      Kernels.rows().multiplyTransposed(x, x, gram);
      Kernels.rows().multiply(gram, gram, zeros, factor);
      for (int i = 0; i < size; i++) {
        Kernels.rows().addScaled(POLYNOMIAL[2] - 1, factor[i], factor[i]);
        Kernels.rows().addScaled(POLYNOMIAL[1], gram[i], factor[i]);
        factor[i][i] += POLYNOMIAL[0];
      }
      Kernels.rows().multiply(x, factor, zeros, spare);
      float[][] done = spare;
      spare = x;
      x = done;
    }
    return x;
  }

  /** Returns a matrix scaled to an RMS of 1. */
  private static float[][] ofUnitSize(float[][] matrix) {
    return scaled(matrix, Math.sqrt((double) matrix.length * matrix[0].length) / norm(matrix));
  }

  private static double norm(float[][] matrix) {
    double squares = 1e-20;
    for (float[] row : matrix) {
      squares += Kernels.rows().dot(row, row);
    }
    return Math.sqrt(squares);
  }

  private static float[][] scaled(float[][] matrix, double factor) {
    float[][] scaled = Graph.matrix(matrix.length, matrix[0].length);
    for (int i = 0; i < matrix.length; i++) {
      Kernels.rows().addScaled((float) factor, matrix[i], scaled[i]);
    }
    return scaled;
  }
}
