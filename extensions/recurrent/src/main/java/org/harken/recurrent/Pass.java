package org.harken.recurrent;

import java.util.ArrayList;
import java.util.List;
import org.harken.api.SourceModel;
import org.harken.numerics.Activation;
import org.harken.numerics.Graph;
import org.harken.numerics.Kernels;
import org.harken.numerics.Node;
import org.harken.numerics.Scratch;

/** One lesson's way through all three networks. */
final class Pass {
  /** The layer that names voices. It only shapes the prints, and is dropped after training. */
  static final String NAMING = "naming";

  private static final int NAMES = 2048;

  // What each loss counts for beside the ring's choice.
  private static final float DIRECTIONS = 1.5f;
  private static final float SHARES = 8;
  private static final float IDENTITY = 0.15f;
  private static final float OCCUPANCY = 0.4f;

  /** A source that has less than so many whole frames to itself is not asked to be named. */
  private static final float FRAMES_TO_NAME = 8;

  private final Graph graph;
  private final Lesson lesson;
  private final Node posteriors;
  private final Node traits;
  private final Wanted wanted;
  private final Node shares;
  private final List<Node> outputs = new ArrayList<>();

  Pass(Graph graph, CueScale scale, Expert expert, Lesson lesson) {
    this.graph = graph;
    this.lesson = lesson;
    int bands = lesson.heard()[0].length;
    SourceModel.Kind kind = lesson.target().kind();
    Node levels = graph.constant(lesson.levels());
    Node scores = new DirectionNet(graph, scale).next(lesson.cues(), lesson.levels());
    posteriors = scores.logSoftmax();
    Node joined = expert.joined(scores, lesson.cues(), new Scratch());
    traits = Voiceprint.traits(levels);
    wanted =
        new Wanted(
            kind,
            Wanted.Source.of(graph, lesson.target().levels(), bands),
            Wanted.Source.of(graph, lesson.background().levels(), bands));
    shares =
        new ShareNet(posteriors.columns(), bands)
            .next(levels, traits, wanted, joined.values(), lesson.heard());
    Evidence evidence =
        new Evidence(
            joined,
            shares.activated(Activation.SIGMOID),
            levels,
            lesson.heard(),
            lesson.steps().get(0).to());
    Ring ring = new Ring(graph, DirectionNet.GRID);
    for (Step step : lesson.steps()) {
      ring.turn(step.turn());
      outputs.add(ring.next(evidence, step.from(), step.to(), kind));
    }
  }

  /** Returns the ring's scores after a step. */
  float[] scores(int step) {
    return outputs.get(step).values()[Ring.SCORE];
  }

  /** Adds all the losses to the graph, and returns it. */
  Graph marked() {
    graph.penalise(posteriors, Losses.directions(lesson, DIRECTIONS));
    graph.penalise(shares, Losses.shares(lesson, SHARES));
    for (int i = 0; i < outputs.size(); i++) {
      // Little can be known in the first second, and users read the answer after it.
      float say = Math.min(1, (i + 2) / 12f) / (float) Math.sqrt(15.0 * outputs.size());
      graph.penalise(outputs.get(i), Losses.choice(lesson.steps().get(i), say));
      graph.penalise(outputs.get(i), Losses.occupancy(lesson.steps().get(i), OCCUPANCY * say));
    }
    lesson.target().identity().ifPresent(identity -> name(wanted.target().print(), identity));
    for (Lesson.Source source : lesson.sources()) {
      float[] says = new float[traits.rows()];
      for (int frame = 0; frame < says.length; frame++) {
        float[] share = source.share()[frame];
        says[frame] = Kernels.ROWS.dot(share, share) / share.length;
      }
      if (source.identity().isPresent() && Kernels.ROWS.sum(says) > FRAMES_TO_NAME) {
        name(Voiceprint.pooled(traits, says), source.identity().getAsInt());
      }
    }
    return graph;
  }

  private void name(Node print, int identity) {
    graph.penalise(print.through(NAMING, NAMES).logSoftmax(), Losses.identity(identity, IDENTITY));
  }
}
