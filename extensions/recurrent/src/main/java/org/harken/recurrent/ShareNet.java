package org.harken.recurrent;

import java.util.List;
import java.util.stream.IntStream;
import org.harken.numerics.Activation;
import org.harken.numerics.Node;
import org.harken.numerics.Shapes;

/** One stream's weighting for one target: the target's share of each bin, from the past alone. */
final class ShareNet {
  private static final int BLOCKS = 3;
  private static final int WIDTH = 192;
  private static final int STATE = 96;
  private static final int LAST = 128;

  private final Agreement agreement;
  private final List<Memory> memories;
  private final BandNet bandNet;

  ShareNet(int directions, int bands) {
    agreement = new Agreement(directions);
    bandNet = new BandNet(bands);
    memories =
        IntStream.range(0, BLOCKS)
            .mapToObj(block -> new Memory(layer(block, "memory"), STATE, 1))
            .toList();
  }

  /**
   * Returns the log odds of each bin of the next frames.
   *
   * @param traits the frames' {@link Voiceprint#traits}
   * @param posteriors a row for each band of each frame
   */
  Node next(Node levels, Node traits, Wanted wanted, float[][] posteriors, float[][] heard) {
    Node seen = Shapes.joined(levels, levels.graph().constant(agreement.next(posteriors, heard)));
    float[][] likeTarget = wanted.target().likeness().of(levels.values());
    float[][] likeBackground = wanted.background().likeness().of(levels.values());
    Node stream =
        Shapes.joined(seen, traits, wanted.compared(traits))
            .through("weighting.first", WIDTH)
            .plus(levels.graph().constant(likeTarget).through("weighting.likeness", WIDTH));
    for (int block = 0; block < BLOCKS; block++) {
      Node in = stream.normalised(0.1f);
      Node gate = in.through(layer(block, "gate"), STATE, Activation.RELU);
      Node recalled = memories.get(block).next(in).times(gate);
      Node fresh = in.through(layer(block, "fresh"), STATE, Activation.RELU);
      stream = stream.plus(Shapes.joined(recalled, fresh).through(layer(block, "out"), WIDTH));
    }
    Node whole =
        Shapes.joined(stream.normalised(0.1f), seen)
            .through("weighting.last", LAST, Activation.RELU);
    return whole
        .through("weighting.shares", heard[0].length)
        .plus(bandNet.next(whole, seen.values(), likeTarget, likeBackground));
  }

  private static String layer(int block, String part) {
    return "weighting.block" + block + "." + part;
  }
}
