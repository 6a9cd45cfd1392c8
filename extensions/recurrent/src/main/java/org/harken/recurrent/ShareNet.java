package org.harken.recurrent;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harken.numerics.Activation;
import org.harken.numerics.Graph;
import org.harken.numerics.Node;
import org.harken.numerics.Shapes;

/** One stream's weighting for one target: the target's share of each bin, from the past alone. */
final class ShareNet {
  private static final int BLOCKS = 3;
  private static final int WIDTH = 192;
  private static final int STATE = 96;
  private static final int LAST = 128;

  private final Graph graph;
  private final DirectionAgreement agreement;
  private final List<MinGru> memories;
  private final BandNet bandNet;

  ShareNet(Graph graph, int directions, int bands) {
    this.graph = graph;
    agreement = new DirectionAgreement(directions);
    bandNet = new BandNet(bands);
    memories =
        IntStream.range(0, BLOCKS)
            .mapToObj(block -> new MinGru(layer(block, "memory"), STATE, 1))
            .toList();
  }

  /**
   * Returns the log odds of each bin of the next frames.
   *
   * @param posteriors a row for each band of each frame
   * @param earlier the weights of the paper's mixtures, if they have run
   */
  Node next(
      Decimator.Block block,
      Conditioning conditioning,
      float[][] posteriors,
      Optional<float[][]> earlier) {
    float[][] heard = block.heard();
    Node levels = graph.constant(block.levels());
    Node traits = SourceEmbedding.traits(levels);
    Optional<Node> mixtures = earlier.map(weights -> graph.constant(described(weights)));
    Node seen = Shapes.joined(levels, levels.graph().constant(agreement.next(posteriors, heard)));
    float[][] likeTarget = conditioning.target().template().of(levels.values());
    float[][] likeBackground = conditioning.background().template().of(levels.values());
    Node stream =
        Shapes.joined(seen, traits, conditioning.compared(traits))
            .through("weighting.first", WIDTH)
            .plus(levels.graph().constant(likeTarget).through("weighting.likeness", WIDTH));
    if (mixtures.isPresent()) {
      stream =
          stream.plus(
              Shapes.reshaped(mixtures.get(), mixtures.get().columns() * heard[0].length)
                  .through(Format.EARLIER_FRAME, WIDTH));
    }
    for (int i = 0; i < BLOCKS; i++) {
      Node in = stream.normalised(0.1f);
      Node gate = in.through(layer(i, "gate"), STATE, Activation.RELU);
      Node recalled = memories.get(i).next(in).times(gate);
      Node fresh = in.through(layer(i, "fresh"), STATE, Activation.RELU);
      stream = stream.plus(Shapes.joined(recalled, fresh).through(layer(i, "out"), WIDTH));
    }
    Node whole =
        Shapes.joined(stream.normalised(0.1f), seen)
            .through("weighting.last", LAST, Activation.RELU);
    return whole
        .through("weighting.shares", heard[0].length)
        .plus(bandNet.next(whole, seen.values(), likeTarget, likeBackground, mixtures));
  }

  /** Returns a row for each bin: its weight, and its log odds, which spread out the small ones. */
  private static float[][] described(float[][] weights) {
    int bands = weights[0].length;
    float[][] rows = new float[weights.length * bands][];
    for (int bin = 0; bin < rows.length; bin++) {
      float weight = weights[bin / bands][bin % bands];
      rows[bin] = new float[] {4 * weight - 2, (float) Math.log((weight + 0.01) / (1.01 - weight))};
    }
    return rows;
  }

  private static String layer(int block, String part) {
    return "weighting.block" + block + "." + part;
  }
}
