package org.harken.voice;

import java.util.Arrays;
import java.util.List;
import org.harken.numerics.Activation;
import org.harken.numerics.Graph;
import org.harken.numerics.Node;
import org.harken.numerics.Shapes;

/** The network, for training and serving alike. Its shapes are part of the format's version 1. */
final class Tdnn {
  /** The layer from an embedding to a print, which is fitted by {@link Whitening}. */
  static final String PRINT = "print";

  /** The layer that takes its place in training, with the size of the teacher's prints. */
  static final String PROJECTION = "projection";

  static final int BOTTLENECK = 192;

  private static final int CHANNELS = 256;
  private static final int POOLED_CHANNELS = 384;
  private static final int STRIDE = 2;
  private static final List<Integer> DILATIONS = List.of(1, 2, 3);

  /** Log mel energies vary by about 3. */
  private static final float INPUT_SCALE = 0.3f;

  private static final float SLACK = 1e-3f;

  private Tdnn() {}

  /**
   * Returns an embedding for each piece.
   *
   * @param pieces each of the same number of frames of {@link LogMel}
   */
  static Node embeddings(Graph graph, List<float[][]> pieces) {
    int frames = pieces.get(0).length;
    int length = (frames + STRIDE - 1) / STRIDE;
    Node input =
        graph
            .constant(pieces.stream().flatMap(Arrays::stream).toArray(float[][]::new))
            .scaled(INPUT_SCALE, 0);
    Node hidden =
        Shapes.neighbours(input, frames, STRIDE, -2, -1, 0, 1, 2)
            .through("input", CHANNELS, Activation.RELU);
    for (int dilation : DILATIONS) {
      Node context = Shapes.neighbours(hidden.normalised(SLACK), length, 1, -dilation, 0, dilation);
      hidden = hidden.plus(context.through("block" + dilation, CHANNELS, Activation.RELU));
    }
    return hidden
        .normalised(SLACK)
        .through("frames", POOLED_CHANNELS, Activation.RELU)
        .pooled(length)
        .normalised(SLACK)
        .through("bottleneck", BOTTLENECK);
  }
}
