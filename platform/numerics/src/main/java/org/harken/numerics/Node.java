package org.harken.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * A matrix in a {@link Graph}. Each operation gives a new node, and leaves with the graph the way
 * to pass that node's gradient back.
 */
public final class Node {
  /** The gradient of a constant, and of everything in a graph that does not learn. */
  static final float[][] NO_GRADIENT = {};

  final Graph graph;
  final float[][] values;
  final float[][] gradient;

  Node(Graph graph, float[][] values, float[][] gradient) {
    this.graph = graph;
    this.values = values;
    this.gradient = gradient;
  }

  /** Returns the values, by row. They are shared: don't change them. */
  public float[][] values() {
    return values;
  }

  /** Returns the graph that this node is part of. */
  public Graph graph() {
    return graph;
  }

  /** Returns the number of rows. */
  public int rows() {
    return values.length;
  }

  /** Returns the number of columns. */
  public int columns() {
    return values[0].length;
  }

  boolean learns() {
    return gradient.length > 0;
  }

  /** Returns the output of the network's layer of that name. */
  public Node through(String layer, int outputs) {
    return Products.dense(this, layer, outputs);
  }

  /** Returns that output after an activation. */
  public Node through(String layer, int outputs, Activation activation) {
    return through(layer, outputs).activatedInPlace(activation);
  }

  /** Returns this matrix's transpose times another of as many rows. */
  public Node transposedTimes(Node other) {
    return Products.transposedTimes(this, other);
  }

  /** Returns the values after an activation. */
  public Node activated(Activation activation) {
    return scaled(1, 0, activation);
  }

  /** Returns {@code factor · x + offset} for each value. */
  public Node scaled(float factor, float offset) {
    Node out = graph.zeros(rows(), columns(), this);
    for (int i = 0; i < rows(); i++) {
      Kernels.rows().scale(values[i], factor, offset, out.values[i]);
    }
    passBack(i -> Kernels.rows().addScaled(factor, out.gradient[i], gradient[i]));
    return out;
  }

  /** Returns those after an activation. */
  public Node scaled(float factor, float offset, Activation activation) {
    return scaled(factor, offset).activatedInPlace(activation);
  }

  /** Returns the sums of two matrices' values. */
  public Node plus(Node other) {
    Node out = graph.zeros(rows(), columns(), this, other);
    for (int i = 0; i < rows(); i++) {
      Kernels.rows().add(values[i], other.values[i], out.values[i]);
    }
    for (Node term : List.of(this, other)) {
      term.passBack(i -> Kernels.rows().addScaled(1, out.gradient[i], term.gradient[i]));
    }
    return out;
  }

  /** Returns those after an activation. */
  public Node plus(Node other, Activation activation) {
    return plus(other).activatedInPlace(activation);
  }

  /** Returns the products of two matrices' values. */
  public Node times(Node other) {
    Node out = graph.zeros(rows(), columns(), this, other);
    for (int i = 0; i < rows(); i++) {
      Kernels.rows().addProducts(values[i], other.values[i], out.values[i]);
    }
    passBack(i -> Kernels.rows().addProducts(other.values[i], out.gradient[i], gradient[i]));
    other.passBack(i -> Kernels.rows().addProducts(values[i], out.gradient[i], other.gradient[i]));
    return out;
  }

  /** Returns each row as the logs of probabilities. */
  public Node logSoftmax() {
    Node out = graph.zeros(rows(), columns(), this);
    float[] chances = new float[columns()];
    for (int i = 0; i < rows(); i++) {
      Kernels.rows()
          .scale(values[i], 1, -Kernels.rows().logSumExp(values[i], chances), out.values[i]);
    }
    passBack(
        i -> {
          Kernels.rows().exp(out.values[i], 0, 1, chances);
          Kernels.rows().addScaled(1, out.gradient[i], gradient[i]);
          Kernels.rows().addScaled(-Kernels.rows().sum(out.gradient[i]), chances, gradient[i]);
        });
    return out;
  }

  /** Returns each row divided by {@code √(slack + its mean square)}, which keeps it bounded. */
  public Node normalised(float slack) {
    Node out = graph.zeros(rows(), columns(), this);
    float[] factors = new float[rows()];
    for (int i = 0; i < rows(); i++) {
      float power = Kernels.rows().dot(values[i], values[i]) / columns();
      factors[i] = (float) (1 / Math.sqrt(slack + power));
      Kernels.rows().addScaled(factors[i], values[i], out.values[i]);
    }
    passBack(
        i -> {
          float along = Kernels.rows().dot(out.gradient[i], out.values[i]) / columns();
          Kernels.rows().addScaled(factors[i], out.gradient[i], gradient[i]);
          Kernels.rows().addScaled(-along * factors[i], out.values[i], gradient[i]);
        });
    return out;
  }

  /**
   * Returns running means down the rows: each moves from an earlier one towards this node's row, by
   * that row's rates.
   *
   * @param before the means of the rows just before the first, which are replaced by the last ones.
   *     A row goes on from the one that lies as many rows back as this has.
   */
  public Node smoothed(Node rates, float[][] before) {
    Node out = graph.zeros(rows(), columns(), this, rates);
    int lag = before.length;
    float[][] means = Arrays.copyOf(before, lag + rows());
    System.arraycopy(out.values, 0, means, lag, rows());
    float[][] gaps = new float[rows()][];
    for (int i = 0; i < rows(); i++) {
      gaps[i] = values[i].clone();
      Kernels.rows().addScaled(-1, means[i], gaps[i]);
      Kernels.rows().addScaled(1, means[i], out.values[i]);
      Kernels.rows().addProducts(rates.values[i], gaps[i], out.values[i]);
    }
    System.arraycopy(means, rows(), before, 0, lag);
    passBack(i -> Kernels.rows().addProducts(rates.values[i], out.gradient[i], gradient[i]));
    rates.passBack(i -> Kernels.rows().addProducts(gaps[i], out.gradient[i], rates.gradient[i]));
    // Left last, so that it runs first: from the last row up, each passes on what it kept.
    out.passBack(
        fromEnd -> {
          int i = rows() - 1 - fromEnd;
          for (int j = 0; i >= lag && j < columns(); j++) {
            out.gradient[i - lag][j] += (1 - rates.values[i][j]) * out.gradient[i][j];
          }
        });
    return out;
  }

  /** Returns the columns' means and then their deviations, in each run of so many rows. */
  public Node pooled(int length) {
    return Pooling.meanAndDeviation(this, length);
  }

  /** Returns rows in any order, and any of them more than once. Nothing is copied. */
  public Node rows(int... indices) {
    return new Node(
        graph, chosen(values, indices), learns() ? chosen(gradient, indices) : NO_GRADIENT);
  }

  /** Returns the rows from one up to another. Nothing is copied. */
  public Node slice(int from, int to) {
    return new Node(
        graph,
        Arrays.copyOfRange(values, from, to),
        learns() ? Arrays.copyOfRange(gradient, from, to) : NO_GRADIENT);
  }

  /** Returns each row so many times over. */
  public Node repeated(int times) {
    int[] indices = new int[rows() * times];
    Arrays.setAll(indices, i -> i / times);
    return rows(indices);
  }

  /** Has {@code forRow} add to each row of this node's gradient, if it has one. */
  void passBack(IntConsumer forRow) {
    if (learns()) {
      graph.record(
          () -> {
            for (int i = 0; i < values.length; i++) {
              forRow.accept(i);
            }
          });
    }
  }

  /** Only for a node that nothing else has read. */
  private Node activatedInPlace(Activation activation) {
    for (float[] row : values) {
      activation.apply(row);
    }
    passBack(i -> activation.chain(values[i], gradient[i]));
    return this;
  }

  private static float[][] chosen(float[][] rows, int[] indices) {
    float[][] chosen = new float[indices.length][];
    for (int i = 0; i < indices.length; i++) {
      chosen[i] = rows[indices[i]];
    }
    return chosen;
  }
}
