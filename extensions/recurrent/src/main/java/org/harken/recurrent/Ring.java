package org.harken.recurrent;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.harken.api.AzimuthGrid;
import org.harken.api.SourceModel;
import org.harken.numerics.Activation;
import org.harken.numerics.Graph;
import org.harken.numerics.Node;
import org.harken.numerics.Shapes;

/**
 * One stream's fusion for one target: a cell with a memory for each azimuth. All cells have the
 * same weights, and each hears its two neighbours, its front-back mirror image and the strongest of
 * all. So a turn of the head only moves the memories round.
 */
final class Ring {
  /** The row of an output that holds each azimuth's log odds against the target's absence. */
  static final int SCORE = 0;

  /** The row that holds the log odds that some target is there, whatever is elsewhere. */
  static final int OCCUPANCY = 1;

  /** How far ahead each cell lies, from 1 straight ahead to -1 behind. */
  static final float[] FRONTNESS = cosines(1);

  private static final int INPUT = 48;
  private static final int STATE = 32;
  private static final int MESSAGE = 16;
  private static final int HIDDEN = 64;

  private final Graph graph;
  private final AzimuthGrid grid = DirectionNet.GRID;
  private final List<int[]> partners;
  private final Node places;

  /**
   * A masker that hides the treble makes every bin lean to the back, and one that hides the bass to
   * the front, so the ring learns what lean to take off each step.
   */
  private final Node frontness;

  private final VoteHistograms histograms;
  private Node state;
  private double unturned;
  private double turned;

  Ring(Graph graph) {
    this.graph = graph;
    partners = List.of(cells(i -> i - 1), cells(i -> i + 1), cells(grid::mirror));
    histograms = new VoteHistograms(grid);
    places = Shapes.transposed(graph.constant(new float[][] {cosines(2), cosines(4)}));
    frontness = graph.constant(FRONTNESS);
    state = graph.constant(new float[STATE]).repeated(grid.size());
  }

  private static float[] cosines(int periods) {
    float[] cosines = new float[DirectionNet.GRID.size()];
    for (int i = 0; i < cosines.length; i++) {
      cosines[i] =
          (float) Math.cos(periods * Math.toRadians(DirectionNet.GRID.azimuth(i).degrees()));
    }
    return cosines;
  }

  /** Moves the memories against a turn to the left. What is under half a cell waits for more. */
  void turn(double degrees) {
    turned += degrees;
    unturned += degrees;
    int cells = (int) Math.round(unturned / grid.step());
    unturned -= cells * grid.step();
    state = state.rows(cells(i -> i + cells));
    histograms.turn(cells);
  }

  /** Takes the frames of one step, and returns the two rows of outputs. */
  Node next(Evidence evidence, int from, int to, SourceModel.Kind target, boolean isMaskerKnown) {
    Node flags =
        graph.constant(Conditioning.flags(target, (float) Math.min(2, Math.abs(turned) / 5)));
    turned = 0;
    Node overall = Shapes.joined(evidence.overall(from, to), flags);
    // Beside a masker that is known, a faint sign of the target is less likely to be a false one.
    Node masker =
        graph.constant(new float[] {isMaskerKnown ? 4 : 0}).through(Format.KNOWN_MASKER, INPUT);
    Node lately =
        Shapes.transposed(graph.constant(histograms.next(evidence.bins(from, to))))
            .through("fusion.tallies", HIDDEN, Activation.RELU);
    Node input =
        Shapes.joined(evidence.byAzimuth(from, to), places)
            .through("fusion.input", INPUT)
            .plus(overall.through("fusion.all", INPUT).plus(masker).repeated(grid.size()))
            .plus(frontness.transposedTimes(overall.through("fusion.lean", INPUT)))
            .plus(lately.through("fusion.lately", INPUT), Activation.RELU);
    Node known = Shapes.joined(input, state.normalised(4));
    Node hidden =
        withPartners(known, known.through("fusion.message", MESSAGE))
            .through("fusion.hidden", HIDDEN, Activation.RELU);
    Node kept =
        hidden
            .through("fusion.keep", STATE)
            .scaled(1, 2, Activation.SIGMOID)
            .scaled(Format.MOST_KEPT_BY_A_CELL, 0);
    state = state.times(kept).plus(hidden.through("fusion.add", STATE).scaled(0.5f, 0));
    Node view = state.normalised(4);
    Node outputs =
        withPartners(view, view.through("fusion.view", MESSAGE))
            .through("fusion.verdict", STATE)
            .plus(lately.through("fusion.shortcut", STATE), Activation.RELU)
            .through("fusion.outputs", 2);
    // An untrained ring then finds a target about as likely as none.
    return Shapes.transposed(outputs).scaled(2, -4);
  }

  private Node withPartners(Node own, Node messages) {
    return Shapes.joined(
        own,
        messages.rows(partners.get(0)),
        messages.rows(partners.get(1)),
        messages.rows(partners.get(2)),
        Shapes.largestOfEach(grid.size(), messages).repeated(grid.size()));
  }

  private int[] cells(IntUnaryOperator source) {
    return IntStream.range(0, grid.size()).map(source).map(grid::wrap).toArray();
  }
}
