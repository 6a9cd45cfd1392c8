package org.harken.numerics;

import java.util.Arrays;

/** The matrix products of a {@link Graph}, which are nearly all of its work. */
final class Products {
  /** The weights' gradient is summed over so many rows at a time, which stay in the cache. */
  private static final int ROWS_AT_ONCE = 256;

  private Products() {}

  static Node dense(Node input, String name, int outputs) {
    Graph graph = input.graph;
    Layer layer = graph.network.layer(name, input.columns(), outputs);
    Node out = graph.zeros(input.rows(), outputs, graph.learns());
    graph.network.forward(name).apply(input.values, out.values);
    graph.record(
        () -> {
          addLayerGradient(input, out, graph.gradient(name, layer));
          if (input.learns()) {
            addProduct(graph, out.gradient, graph.network.backward(name), input.gradient);
          }
        });
    return out;
  }

  private static void addLayerGradient(Node input, Node out, Layer gradient) {
    float[][] part = input.graph.spare(gradient.inputs(), gradient.outputs());
    for (int from = 0; from < input.rows(); from += ROWS_AT_ONCE) {
      int to = Math.min(input.rows(), from + ROWS_AT_ONCE);
      Kernels.rows()
          .multiplyTransposed(
              Arrays.copyOfRange(input.values, from, to),
              Arrays.copyOfRange(out.gradient, from, to),
              part);
      add(part, gradient.weights());
    }
    for (float[] row : out.gradient) {
      Kernels.rows().addScaled(1, row, gradient.bias());
    }
  }

  static Node transposedTimes(Node a, Node b) {
    Node out = a.graph.zeros(a.columns(), b.columns(), a, b);
    Kernels.rows().multiplyTransposed(a.values, b.values, out.values);
    a.passBack(
        i -> {
          for (int j = 0; j < out.rows(); j++) {
            a.gradient[i][j] += Kernels.rows().dot(b.values[i], out.gradient[j]);
          }
        });
    if (b.learns()) {
      a.graph.record(
          () ->
              addProduct(
                  a.graph,
                  a.values,
                  Kernels.product(out.gradient, new float[b.columns()]),
                  b.gradient));
    }
    return out;
  }

  private static void addProduct(Graph graph, float[][] a, Product b, float[][] sum) {
    float[][] product = graph.spare(a.length, sum[0].length);
    b.apply(a, product);
    add(product, sum);
  }

  static void add(float[][] matrix, float[][] sum) {
    for (int i = 0; i < sum.length; i++) {
      Kernels.rows().addScaled(1, matrix[i], sum[i]);
    }
  }
}
