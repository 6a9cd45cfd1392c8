package org.harken.recurrent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.harken.api.AzimuthGrid;
import org.harken.numerics.Activation;
import org.harken.numerics.Graph;
import org.harken.numerics.Node;
import org.harken.numerics.Scratch;
import org.harken.numerics.Shapes;

/**
 * One stream's localiser. Each band has a network of its own, as in the paper, and all of them
 * share a context: what the other bands hear now, and what this head has sounded like so far.
 */
final class DirectionNet {
  static final AzimuthGrid GRID = new AzimuthGrid(72);

  private static final int HIDDEN = 64;
  private static final int SUMMARY = 6;
  private static final int ACROSS_BANDS = 128;
  private static final int CONTEXT = 32;

  private final Graph graph;
  private final CueScale scale;
  private final Expert expert;
  private final Scratch scratch = new Scratch();
  private final MinGru memory;

  /**
   * The answers for some frames, with a row for each band of each frame.
   *
   * @param ownScores of the directions, before the {@link Expert} is heard
   * @param posteriors their logs
   */
  record Output(Node ownScores, Node posteriors) {}

  DirectionNet(Graph graph, CueScale scale, Expert expert) {
    this.expert = expert;
    this.graph = graph;
    this.scale = scale;
    memory = new MinGru("localiser.memory", 64, 1);
  }

  /** Tells whether a tensor has a row for each cue. */
  static boolean readsCues(String tensor) {
    return tensor.matches("localiser\\.band\\d+\\.own\\.weight");
  }

  Output next(float[][][] cues, float[][] levels) {
    int frames = cues.length;
    int bands = cues[0].length;
    Node[] own = new Node[bands];
    Node[] summaries = new Node[bands];
    for (int band = 0; band < bands; band++) {
      own[band] = inputs(cues, levels, band).through(layer(band, "own"), HIDDEN, Activation.RELU);
      summaries[band] = own[band].through(layer(band, "summary"), SUMMARY);
    }
    Node now = Shapes.joined(summaries).through("localiser.now", ACROSS_BANDS, Activation.RELU);
    Node context = Shapes.joined(now, memory.next(now)).through("localiser.context", CONTEXT);
    List<Node> informed = new ArrayList<>();
    for (int band = 0; band < bands; band++) {
      informed.add(
          Shapes.joined(own[band], context)
              .through(layer(band, "informed"), HIDDEN, Activation.RELU));
    }
    int[] byFrame = new int[frames * bands];
    Arrays.setAll(byFrame, i -> i % bands * frames + i / bands);
    Node scores =
        Shapes.stacked(informed).rows(byFrame).through("localiser.directions", GRID.size());
    // A share that is learned bin by bin comes to distrust the expert, and the answers get worse.
    Node joined =
        expert.isNone()
            ? scores
            : scores.plus(graph.constant(expert.scores(cues, scratch))).scaled(0.5f, 0);
    return new Output(scores, joined.logSoftmax());
  }

  /** The spectrum's shape is left out, or a voice's colour would pass for a cue to its side. */
  private Node inputs(float[][][] cues, float[][] levels, int band) {
    int bands = cues[0].length;
    int count = cues[0][band].length;
    float[][] rows = new float[cues.length][];
    for (int frame = 0; frame < rows.length; frame++) {
      rows[frame] = new float[count + 2];
      if (LevelFeatures.isAboveFloor(levels[frame], band)) {
        scale.apply(cues[frame][band], band, rows[frame]);
      }
      rows[frame][count] = levels[frame][LevelFeatures.ABOVE_MEAN * bands + band];
      rows[frame][count + 1] = levels[frame][LevelFeatures.RISE * bands + band];
    }
    return graph.constant(rows);
  }

  private static String layer(int band, String part) {
    return "localiser.band" + band + "." + part;
  }
}
