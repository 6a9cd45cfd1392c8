package org.harken.recurrent;

import java.util.ArrayList;
import java.util.List;
import org.harken.numerics.Activation;
import org.harken.numerics.Graph;
import org.harken.numerics.Node;

/** One example's way through the three networks, each run as its stage runs it on a stream. */
final class ForwardPass {
  // What each loss counts for beside the ring's choice.
  private static final float DIRECTIONS = 1.5f;
  private static final float SHARES = 8;
  private static final float OCCUPANCY = 0.4f;

  private final Graph graph;
  private final TrainingExample example;
  private final List<Node> outputs = new ArrayList<>();

  /** Runs an example, and adds all its losses to the graph. */
  ForwardPass(Graph graph, CueScale scale, Expert expert, TrainingExample example) {
    this.graph = graph;
    this.example = example;
    Node posteriors =
        example.others().posteriors().map(graph::constant).orElseGet(() -> localise(scale, expert));
    Node weights =
        example.others().weights().map(graph::constant).orElseGet(() -> weigh(posteriors));
    Evidence evidence =
        new Evidence(posteriors, weights, example.block(), example.steps().get(0).to());
    Ring ring = new Ring(graph);
    for (StepLabel step : example.steps()) {
      ring.turn(step.turn());
      Node output =
          ring.next(
              evidence,
              step.from(),
              step.to(),
              example.target().kind(),
              EnrolmentClips.isNeeded(example.background().kind()));
      // Little can be known in the first second, and users read the answer after it.
      float weight =
          Math.min(1, (outputs.size() + 2) / 12f)
              / (float) Math.sqrt(15.0 * example.steps().size());
      graph.penalise(output, Losses.choice(step, weight));
      graph.penalise(output, Losses.occupancy(step, OCCUPANCY * weight));
      outputs.add(output);
    }
  }

  /** Returns the ring's scores after a step. */
  float[] scores(int step) {
    return outputs.get(step).values()[Ring.SCORE];
  }

  /** The localiser must be right without its expert too, for a calibration has none. */
  private Node localise(CueScale scale, Expert expert) {
    DirectionNet.Output output =
        new DirectionNet(graph, scale, expert).next(example.cues(), example.levels());
    Node own = expert.isNone() ? output.posteriors() : output.ownScores().logSoftmax();
    graph.penalise(own, Losses.directions(example, DIRECTIONS));
    return output.posteriors();
  }

  private Node weigh(Node posteriors) {
    int bands = example.heard()[0].length;
    Conditioning conditioning =
        new Conditioning(
            example.target().kind(),
            Conditioning.Source.of(graph, example.target().levels(), bands),
            Conditioning.Source.of(graph, example.background().levels(), bands));
    Node odds =
        new ShareNet(graph, posteriors.columns(), bands)
            .next(example.block(), conditioning, posteriors.values(), example.others().earlier());
    graph.penalise(odds, Losses.shares(example, SHARES));
    return odds.activated(Activation.SIGMOID);
  }
}
