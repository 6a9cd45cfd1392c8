package org.harken.numerics;

import java.util.Arrays;
import java.util.List;

/** Back-propagates batches through a network, on one thread. */
final class Gradient {
  private final Mlp network;
  private final Scratch forward = new Scratch();
  private final Scratch backward = new Scratch();

  private final Scratch transposedWeights = new Scratch();
  private final List<Layer> layers;

  Gradient(Mlp network) {
    this.network = network;
    layers = network.layers.stream().map(l -> Layer.zeros(l.inputs(), l.outputs())).toList();
  }

  /** Returns the gradient of the batch's summed loss, which holds until the next call. */
  List<Layer> of(Batch batch) {
    int rows = batch.inputs().length;
    float[][] delta = backward.matrix(layers.size(), rows, network.outputs());
    // The weights change from batch to batch.
    network.forward(batch.inputs(), depth -> network.layers.get(depth).prepared(), forward, delta);
    batch.lossGradient().accept(delta);
    for (int depth = layers.size() - 1; depth >= 0; depth--) {
      Layer gradient = layers.get(depth);
      float[][] inputs = forward.matrix(depth, rows, gradient.inputs());
      Arrays.fill(gradient.bias(), 0);
      Kernels.rows().multiplyTransposed(inputs, delta, gradient.weights());
      for (float[] row : delta) {
        Kernels.rows().addScaled(1, row, gradient.bias());
      }
      if (depth > 0) {
        delta = gradientBefore(depth, inputs, delta);
      }
    }
    return layers;
  }

  private float[][] gradientBefore(int depth, float[][] inputs, float[][] delta) {
    Layer layer = network.layers.get(depth);
    float[][] before = backward.matrix(depth, inputs.length, layer.inputs());
    float[][] weights = transposedWeights.transposed(depth, layer.weights());
    Kernels.rows().multiply(delta, weights, new float[layer.inputs()], before);
    for (int i = 0; i < inputs.length; i++) {
      network.activation.chain(inputs[i], before[i]);
    }
    return before;
  }
}
