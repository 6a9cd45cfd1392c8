package org.harken.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;

/** A multilayer perceptron that standardises its inputs and gives raw scores. It is immutable. */
public final class Mlp {
  /** Keeps an input that barely varied in training from being blown up in use. */
  private static final double LEAST_DEVIATION = 0.02;

  final float[] mean;
  final float[] deviation;
  final List<Layer> layers;
  final Activation activation;
  private final Map<Integer, Product> products = new ConcurrentHashMap<>();

  Mlp(float[] mean, float[] deviation, List<Layer> layers, Activation activation) {
    this.mean = mean;
    this.deviation = deviation;
    this.layers = List.copyOf(layers);
    this.activation = activation;
  }

  /**
   * Returns a network with random weights.
   *
   * @param typicalInputs rows from which the standardisation is taken
   * @param widths of the hidden layers and then the output
   */
  public static Mlp untrained(
      List<float[]> typicalInputs, Activation activation, long seed, int... widths) {
    int inputs = typicalInputs.get(0).length;
    double[] sum = new double[inputs];
    double[] squares = new double[inputs];
    for (float[] row : typicalInputs) {
      for (int j = 0; j < inputs; j++) {
        sum[j] += row[j];
        squares[j] += (double) row[j] * row[j];
      }
    }
    float[] mean = new float[inputs];
    float[] deviation = new float[inputs];
    for (int j = 0; j < inputs; j++) {
      double average = sum[j] / typicalInputs.size();
      double variance = Math.max(0, squares[j] / typicalInputs.size() - average * average);
      mean[j] = (float) average;
      deviation[j] = (float) Math.max(LEAST_DEVIATION, Math.sqrt(variance));
    }
    SplittableRandom random = new SplittableRandom(seed);
    List<Layer> layers = new ArrayList<>();
    for (int width : widths) {
      layers.add(Layer.random(inputs, width, random));
      inputs = width;
    }
    return new Mlp(mean, deviation, layers, activation);
  }

  /** Returns the number of scores for each row of inputs. */
  public int outputs() {
    return layers.get(layers.size() - 1).outputs();
  }

  /** Returns what the hidden layers apply. */
  public Activation activation() {
    return activation;
  }

  /** Returns the spread that one input had in training. */
  public float deviation(int input) {
    return deviation[input];
  }

  /** Returns new rows of scores, one for each row of inputs. */
  public float[][] scores(float[][] inputs, Scratch scratch) {
    float[][] scores = Graph.matrix(inputs.length, outputs());
    forward(inputs, depth -> products.computeIfAbsent(depth, this::prepared), scratch, scores);
    return scores;
  }

  private Product prepared(int depth) {
    Layer layer = layers.get(depth);
    return depth > 0 && activation == Activation.RELU
        ? Kernels.sparseProduct(layer.weights(), layer.bias())
        : layer.prepared();
  }

  /** Fills {@code scores}, and leaves each layer's input in the scratch slot of its index. */
  void forward(float[][] inputs, IntFunction<Product> layer, Scratch scratch, float[][] scores) {
    float[][] rows = scratch.matrix(0, inputs.length, mean.length);
    for (int i = 0; i < inputs.length; i++) {
      Kernels.rows().standardise(inputs[i], mean, deviation, rows[i]);
    }
    int last = layers.size() - 1;
    for (int depth = 0; depth < last; depth++) {

      float[][] next = scratch.matrix(depth + 1, inputs.length, layers.get(depth).outputs());
      layer.apply(depth).apply(rows, next);
      for (float[] row : next) {
        activation.apply(row);
      }
      rows = next;
    }
    layer.apply(last).apply(rows, scores);
  }
}
