package org.harken.numerics;

/** Sums up runs of a {@link Node}'s rows, so that a sequence of any length gives one row. */
final class Pooling {
  /** Keeps the gradient of a column that never varies finite. */
  private static final float LEAST_VARIANCE = 1e-4f;

  private Pooling() {}

  static Node meanAndDeviation(Node input, int length) {
    int width = input.columns();
    Node out = input.graph.zeros(input.rows() / length, 2 * width, input);
    for (int run = 0; run < out.rows(); run++) {
      float[] sums = new float[width];
      float[] squares = new float[width];
      for (int i = run * length; i < (run + 1) * length; i++) {
        Kernels.rows().addScaled(1, input.values[i], sums);
        Kernels.rows().addProducts(input.values[i], input.values[i], squares);
      }
      for (int j = 0; j < width; j++) {
        float mean = sums[j] / length;
        out.values[run][j] = mean;
        out.values[run][width + j] =
            (float) Math.sqrt(LEAST_VARIANCE + Math.max(0, squares[j] / length - mean * mean));
      }
    }
    out.passBack(run -> passBack(input, length, out, run));
    return out;
  }

  /** Each value's gradient is a straight line in that value. */
  private static void passBack(Node input, int length, Node out, int run) {
    int width = input.columns();
    float[] slopes = new float[width];
    float[] offsets = new float[width];
    for (int j = 0; j < width; j++) {
      slopes[j] = out.gradient[run][width + j] / (length * out.values[run][width + j]);
      offsets[j] = out.gradient[run][j] / length - slopes[j] * out.values[run][j];
    }
    for (int i = run * length; i < (run + 1) * length; i++) {
      Kernels.rows().addScaled(1, offsets, input.gradient[i]);
      Kernels.rows().addProducts(slopes, input.values[i], input.gradient[i]);
    }
  }
}
