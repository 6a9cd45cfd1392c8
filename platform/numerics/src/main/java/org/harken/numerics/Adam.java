package org.harken.numerics;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Trains a network by Adam with decoupled weight decay (Loshchilov and Hutter, 2019). */
public final class Adam {
  private static final float MOMENTUM = 0.9f;
  private static final float SQUARE_MOMENTUM = 0.99f;

  /** Each run starts with no moments, so its first steps are cautious. */
  private static final int WARM_UP_STEPS = 30;

  private final Mlp network;
  private final List<Layer> moments;
  private final List<Layer> squares;
  private final double rate;
  private final double decay;
  private int steps;

  private Adam(Mlp start, double rate, double decay) {
    List<Layer> layers = start.layers.stream().map(Layer::copy).toList();
    network = new Mlp(start.mean, start.deviation, layers, start.activation);
    moments = layers.stream().map(l -> Layer.zeros(l.inputs(), l.outputs())).toList();
    squares = moments.stream().map(Layer::copy).toList();
    this.rate = rate;
    this.decay = decay;
  }

  /** Returns the learning rate at some progress from 0 to 1: level, then falling to a tenth. */
  public static double rateAt(double peakRate, double progress) {
    return peakRate * Math.max(0.1, Math.min(1, (1 - progress) / 0.7));
  }

  /**
   * Returns a trained copy of a network. The result does not depend on the number of threads.
   *
   * @param batchCount the number of batches
   * @param batchesPerStep how many are computed side by side and summed into one step
   * @param batches makes the batch of an index
   */
  public static Mlp train(
      Mlp start,
      double rate,
      double decay,
      int batchCount,
      int batchesPerStep,
      IntFunction<Batch> batches) {
    Adam adam = new Adam(start, rate, decay);
    List<Gradient> workers =
        Stream.generate(() -> new Gradient(adam.network)).limit(batchesPerStep).toList();
    for (int done = 0; done < batchCount; done += batchesPerStep) {
      int first = done;
      adam.step(
          IntStream.range(0, Math.min(batchesPerStep, batchCount - done))
              .parallel()
              .mapToObj(i -> workers.get(i).of(batches.apply(first + i)))
              .toList());
    }
    return adam.network;
  }

  private void step(List<List<Layer>> gradients) {
    steps++;
    double warmRate = rate * Math.min(1.0, (double) steps / WARM_UP_STEPS);
    double unbias =
        Math.sqrt(1 - Math.pow(SQUARE_MOMENTUM, steps)) / (1 - Math.pow(MOMENTUM, steps));
    float size = (float) (warmRate * unbias);
    float kept = (float) (1 - warmRate * decay);
    for (int depth = 0; depth < network.layers.size(); depth++) {
      Layer layer = network.layers.get(depth);
      for (int row = 0; row <= layer.inputs(); row++) {
        float[] slope = row(gradients.get(0).get(depth), row);
        for (int other = 1; other < gradients.size(); other++) {
          Kernels.rows().addScaled(1, row(gradients.get(other).get(depth), row), slope);
        }
        float[] moment = row(moments.get(depth), row);
        float[] square = row(squares.get(depth), row);
        average(slope, moment, square);
        move(row(layer, row), moment, square, size, kept);
      }
    }
  }

  /** The bias counts as one more row of weights. */
  private static float[] row(Layer layer, int row) {
    return row < layer.inputs() ? layer.weights()[row] : layer.bias();
  }

  /** The tiny terms keep the averages of a dead unit from decaying into slow denormals. */
  private static void average(float[] slope, float[] moment, float[] square) {
    for (int j = 0; j < slope.length; j++) {
      moment[j] = MOMENTUM * moment[j] + (1 - MOMENTUM) * slope[j] + 1e-20f;
    }
    for (int j = 0; j < slope.length; j++) {
      square[j] =
          SQUARE_MOMENTUM * square[j] + (1 - SQUARE_MOMENTUM) * slope[j] * slope[j] + 1e-14f;
    }
  }

  private static void move(float[] values, float[] moment, float[] square, float size, float kept) {
    for (int j = 0; j < values.length; j++) {
      values[j] = kept * values[j] - size * moment[j] / (float) Math.sqrt(square[j]);
    }
  }
}
