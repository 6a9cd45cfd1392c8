package org.harken.numerics;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * One pass through a {@link Network}, on one thread. A network is written once, as operations on
 * {@link Node}s, and the same code then answers and learns: a graph that learns records each
 * operation, and runs through them backwards for the gradient.
 */
public final class Graph {
  /** A loss on some values. */
  @FunctionalInterface
  public interface Loss {
    /** Returns the loss, and adds its gradient to {@code gradient}. */
    double of(float[][] values, float[][] gradient);
  }

  final Network network;
  private final boolean learns;
  private final Deque<Runnable> tape = new ArrayDeque<>();
  private final Map<String, Layer> gradients = new HashMap<>();
  private final Map<Integer, Scratch> sparesByWidth = new HashMap<>();
  private double loss;

  private Graph(Network network, boolean learns) {
    this.network = network;
    this.learns = learns;
  }

  /** Returns a graph that records nothing, and so can serve a stream of any length. */
  public static Graph answering(Network network) {
    return new Graph(network, false);
  }

  /** Returns a graph that can give a {@link #gradient()}. */
  public static Graph learning(Network network) {
    return new Graph(network, true);
  }

  /** Returns a node of the given rows, which are neither copied nor changed. */
  public Node constant(float[]... rows) {
    return new Node(this, rows, Node.NO_GRADIENT);
  }

  /** Adds a loss on a node's values to the graph's own. */
  public void penalise(Node node, Loss term) {
    loss +=
        term.of(
            node.values, node.learns() ? node.gradient : new float[node.rows()][node.columns()]);
  }

  /** Returns the sum of the losses so far. */
  public double loss() {
    return loss;
  }

  /** Ends the pass, and returns the loss's gradient in the shape of the layers that were used. */
  public Network gradient() {
    while (!tape.isEmpty()) {
      tape.pop().run();
    }
    return new Network(gradients);
  }

  Layer gradient(String name, Layer layer) {
    return gradients.computeIfAbsent(name, key -> Layer.zeros(layer.inputs(), layer.outputs()));
  }

  boolean learns() {
    return learns;
  }

  Node zeros(int rows, int columns, Node... sources) {
    return zeros(rows, columns, learns && Arrays.stream(sources).anyMatch(Node::learns));
  }

  Node zeros(int rows, int columns, boolean withGradient) {
    return new Node(
        this, matrix(rows, columns), withGradient ? matrix(rows, columns) : Node.NO_GRADIENT);
  }

  /** Returns a matrix that holds until the next call. */
  float[][] spare(int rows, int columns) {
    return sparesByWidth.computeIfAbsent(columns, width -> new Scratch()).matrix(0, rows, columns);
  }

  void record(Runnable step) {
    if (learns) {
      tape.push(step);
    }
  }

  /** The JVM makes rows one by one several times faster than it makes a matrix. */
  static float[][] matrix(int rows, int columns) {
    float[][] matrix = new float[rows][];
    for (int i = 0; i < rows; i++) {
      matrix[i] = new float[columns];
    }
    return matrix;
  }
}
