package org.harken.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GraphTest {
  private static final int ROWS = 6;
  private static final int COLUMNS = 21;
  private static final float[][] INPUT = random(ROWS, 5, 1);

  private static float[][] random(int rows, int columns, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    float[][] values = new float[rows][columns];
    for (float[] row : values) {
      for (int i = 0; i < columns; i++) {
        row[i] = (float) random.nextDouble(-1, 1);
      }
    }
    return values;
  }

  private static Named<BinaryOperator<Node>> operation(
      String name, BinaryOperator<Node> operation) {
    return Named.of(name, operation);
  }

  static Stream<Named<BinaryOperator<Node>>> operations() {
    return Stream.of(
        operation("dense", (a, b) -> a.plus(b).through("more", 40)),
        operation("relu", (a, b) -> a.through("more", 9, Activation.RELU)),
        operation("sigmoid", (a, b) -> a.activated(Activation.SIGMOID).times(b)),
        operation("floor", (a, b) -> a.scaled(1, 0.3f, Activation.RELU).scaled(2, 1)),
        operation("activated sum", (a, b) -> a.plus(b, Activation.SIGMOID)),
        operation("square", (a, b) -> a.times(a)),
        operation("product", Node::transposedTimes),
        operation("softmax", (a, b) -> a.logSoftmax()),
        operation("norm", (a, b) -> a.normalised(0.1f)),
        operation(
            "memory", (a, b) -> a.smoothed(b.activated(Activation.SIGMOID), random(2, COLUMNS, 3))),
        operation("rows", (a, b) -> a.rows(4, 0, 4).plus(b.slice(1, 2).repeated(3))),
        operation(
            "joins", (a, b) -> Shapes.stacked(List.of(Shapes.joined(a, b), Shapes.joined(b, b)))),
        operation("shapes", (a, b) -> Shapes.transposed(Shapes.reshaped(a, 2 * COLUMNS))),
        operation("pooling", (a, b) -> a.pooled(3)),
        operation("convolution", (a, b) -> Shapes.reshaped(a.rows(0, 0, 0, 1, 1, 2), 2 * COLUMNS)),
        operation("maximum", (a, b) -> Shapes.largestOfEach(3, a)));
  }

  private static Graph pass(Graph graph, BinaryOperator<Node> operation) {
    Node in = graph.constant(INPUT);
    Node out = operation.apply(in.through("a", COLUMNS), in.through("b", COLUMNS));
    float[][] factors = random(out.rows(), out.columns(), 2);
    graph.penalise(
        out,
        (values, gradient) -> {
          double loss = 0;
          for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < values[i].length; j++) {
              loss += factors[i][j] * values[i][j];
              gradient[i][j] += factors[i][j];
            }
          }
          return loss;
        });
    return graph;
  }

  @ParameterizedTest
  @MethodSource("operations")
  void theGradientMatchesFiniteDifferences(BinaryOperator<Node> operation) {
    Network network = Network.untrained(1);
    Network gradient = pass(Graph.learning(network), operation).gradient();
    float step = 2e-4f;

    assertThat(gradient.layers).containsKey("a");
    gradient.layers.forEach(
        (name, own) -> {
          Layer layer = network.layer(name, 0, 0);
          for (int row = 0; row <= 2; row++) {
            float[] values = row == 2 ? layer.bias() : layer.weights()[row];
            float[] expected = row == 2 ? own.bias() : own.weights()[row];
            for (int i = 0; i < values.length; i += 4) {
              values[i] += step;
              double above = pass(Graph.answering(new Network(network.layers)), operation).loss();
              values[i] -= 2 * step;
              double below = pass(Graph.answering(new Network(network.layers)), operation).loss();
              values[i] += step;
              assertThat((above - below) / (2 * step))
                  .as(name)
                  .isCloseTo(expected[i], within(0.01 + 0.01 * Math.abs(expected[i])));
            }
          }
        });
  }

  @Test
  void muonFitsALinearMap() {
    float[][] wanted =
        Graph.answering(Network.untrained(5)).constant(INPUT).through("map", 3).values();
    Muon muon = new Muon(Network.untrained(6), 0);
    List<Double> losses = new ArrayList<>();
    for (int step = 0; step < 200; step++) {
      Graph graph = Graph.learning(muon.network());
      graph.penalise(
          graph.constant(INPUT).through("map", 3),
          (values, gradient) -> {
            double loss = 0;
            for (int i = 0; i < ROWS * 3; i++) {
              gradient[i / 3][i % 3] = values[i / 3][i % 3] - wanted[i / 3][i % 3];
              loss += Math.pow(gradient[i / 3][i % 3], 2) / 2;
            }
            return loss;
          });
      losses.add(graph.loss());
      muon.step(List.of(graph.gradient()), 0.3 * (1 - step / 200.0));
    }

    assertThat(losses.get(199)).isLessThan(losses.get(0) / 1000);
  }
}
