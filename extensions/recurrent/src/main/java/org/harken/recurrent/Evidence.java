package org.harken.recurrent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.harken.numerics.Activation;
import org.harken.numerics.Node;
import org.harken.numerics.Shapes;

/**
 * Sums the posteriors of a step for each azimuth: over the target's bins, over the others' and over
 * all, and apart for each group of bands, so that the ring can tell which to trust.
 */
final class Evidence {
  private static final int HIDDEN = 48;

  /** The plain values of a step's frames. {@code perFrame} is one frame's share of a whole step. */
  record Bins(
      float[][] posteriors,
      float[][] shares,
      float[][] levels,
      boolean[] filled,
      float[][] heard,
      float perFrame) {}

  private final Bins all;
  private final int bands;
  private final float perFrame;
  private final Node support;
  private final Node binWeights;
  private final Node summaries;

  /**
   * Weighs each bin of some frames.
   *
   * @param posteriors a row for each band of each frame
   * @param framesPerStep how many frames a whole step has
   */
  Evidence(Node posteriors, Node weights, Decimator.Block block, double framesPerStep) {
    Node levels = weights.graph().constant(block.levels());
    float[][] heard = block.heard();
    bands = weights.columns();
    perFrame = (float) (1 / framesPerStep);
    all =
        new Bins(
            posteriors.values(),
            weights.values(),
            levels.values(),
            block.filled(),
            heard,
            perFrame);
    support =
        posteriors
            .scaled(
                1, (float) Math.log(posteriors.columns()) - Format.STRONGEST_VETO, Activation.RELU)
            .scaled(1, Format.STRONGEST_VETO);
    Node audible = levels.graph().constant(heard);
    Node own = weights.times(audible);
    Node others = weights.scaled(-1, 1).times(audible);
    Node hidden =
        Shapes.joined(own.scaled(3, -1), levels).through("fusion.frame", HIDDEN, Activation.RELU);
    List<Node> views = new ArrayList<>();
    for (Node view : List.of(own, own.times(own), others.times(others), audible)) {
      Node trust = hidden.through("fusion.trust" + views.size(), bands, Activation.SIGMOID);
      views.add(Shapes.reshaped(view.times(trust), weights.rows() * bands));
    }
    binWeights = Shapes.transposed(Shapes.stacked(views));
    summaries = Shapes.joined(hidden, own.scaled(3, 0));
  }

  /** Returns a row for each azimuth, from the frames of one step. */
  Node byAzimuth(int from, int to) {
    int groups = Math.min(Format.EVIDENCE_GROUPS, bands);
    List<Node> sums = new ArrayList<>();
    for (int group = 0; group < groups; group++) {
      int[] bins = binsOf(group, groups, bands, from, to);
      sums.add(binWeights.rows(bins).transposedTimes(support.rows(bins)));
    }
    return Shapes.transposed(Shapes.stacked(sums).scaled(2 * perFrame * groups / bands, 0));
  }

  /** Returns where the bins of one group of bands are, in some frames. */
  static int[] binsOf(int group, int groups, int bands, int from, int to) {
    int lowest = group * bands / groups;
    int width = (group + 1) * bands / groups - lowest;
    int[] bins = new int[(to - from) * width];
    Arrays.setAll(bins, i -> (from + i / width) * bands + lowest + i % width);
    return bins;
  }

  Bins bins(int from, int to) {
    return new Bins(
        Arrays.copyOfRange(all.posteriors(), from * bands, to * bands),
        Arrays.copyOfRange(all.shares(), from, to),
        Arrays.copyOfRange(all.levels(), from, to),
        all.filled(),
        Arrays.copyOfRange(all.heard(), from, to),
        perFrame);
  }

  /** Returns one row on the step as a whole, such as how much of it is the target's. */
  Node overall(int from, int to) {
    return summaries
        .graph()
        .constant(new float[] {perFrame})
        .repeated(to - from)
        .transposedTimes(summaries.slice(from, to));
  }
}
