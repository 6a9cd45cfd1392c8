package org.harken.extractor;

import java.util.Map;
import org.harken.api.Model;
import org.harken.api.Tensor;
import org.harken.numerics.Activation;
import org.harken.numerics.Graph;
import org.harken.numerics.Network;
import org.harken.numerics.Node;
import org.harken.numerics.Shapes;

/**
 * The network of one stream, for training and serving alike. Every cell has the same weights and a
 * memory of its own, sees its neighbours, and hears of the whole spectrum through one narrow layer.
 * Its shapes are part of the format's version 1.
 */
final class GainNet {
  private static final String FORMAT = "harken-extractor";
  private static final int VERSION = 1;
  static final int FEATURES = 20;

  private static final int WIDTH = 32;
  private static final int TOLD = 8;
  private static final int SUMMARY = 96;
  private static final int[] NEIGHBOURS = {-4, -2, -1, 1, 2, 4};

  /** A memory's fastest time in seconds, which is also the longest hop. */
  private static final double FASTEST_SECONDS = 0.032;

  private final Graph graph;
  private final float[][] memory = new float[Cells.COUNT][WIDTH];
  private final float fastestRate;

  GainNet(Graph graph, double hopSeconds) {
    this.graph = graph;
    fastestRate = (float) (1 - Math.exp(-2 * hopSeconds / FASTEST_SECONDS));
  }

  /** Reads a model, and refuses one that lacks a layer. */
  static Network read(Model model) {
    model.requireFormat(FORMAT, VERSION);
    return complete(Network.stored((name, shape) -> model.tensor(name, shape).values()));
  }

  /** A layer is read or made when it is first used. */
  static Network complete(Network network) {
    Node unused =
        new GainNet(Graph.answering(network), FASTEST_SECONDS)
            .next(new float[Cells.COUNT][FEATURES]);
    return network;
  }

  static Model stored(Network network) {
    return new Model(
        "the new model",
        Map.of("format", FORMAT, "version", String.valueOf(VERSION)),
        network.pack(Tensor::of));
  }

  /** Takes a row for each cell of the next frames, and returns its two gains. */
  Node next(float[][] features) {
    Node own = graph.constant(features).through("cell", WIDTH, Activation.RELU);
    Node told = own.through("told", TOLD);
    Node summary =
        Shapes.reshaped(told, Cells.COUNT * TOLD).through("summary", SUMMARY, Activation.RELU);
    Node heard = Shapes.reshaped(summary.through("heard", Cells.COUNT * TOLD), TOLD);
    Node mixed =
        Shapes.joined(own, heard, Shapes.neighbours(told, Cells.COUNT, 1, NEIGHBOURS))
            .through("mixed", WIDTH, Activation.RELU);
    Node rates = mixed.through("rate", WIDTH, Activation.SIGMOID);
    Node remembered = mixed.smoothed(rates.times(rates).scaled(fastestRate, 0), memory);
    return Shapes.joined(mixed, remembered)
        .through("last", WIDTH, Activation.RELU)
        .through("gains", 2, Activation.SIGMOID);
  }
}
