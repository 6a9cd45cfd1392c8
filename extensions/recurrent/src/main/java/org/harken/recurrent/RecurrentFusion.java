package org.harken.recurrent;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harken.api.Belief;
import org.harken.api.CausalFusion;
import org.harken.api.Layout;
import org.harken.api.Peak;
import org.harken.api.SourceModel;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.harken.numerics.Graph;
import org.harken.numerics.Node;

/** Runs a {@link Ring} on one stream. */
final class RecurrentFusion implements CausalFusion {
  private final Graph graph;
  private final Decimator decimator;
  private final Ring ring;
  private final double framesPerStep;
  private final Calibration calibration;
  private final double bias;
  private final double occupancyBias;

  private float[] scores = {};
  private float[] occupancy = {};

  RecurrentFusion(RecurrentModel model, Calibration calibration, double bias) {
    Layout layout = model.layout();
    graph = Graph.answering(model.network());
    decimator = new Decimator(model.pooling());
    ring = new Ring(graph);
    framesPerStep = RecurrentModel.framesPerStep(layout);
    this.calibration = calibration;
    this.bias = bias;
    occupancyBias = bias + (model.isFirstVersion() ? 0 : Format.OCCUPANCY_LIFT);
  }

  @Override
  public double holdSeconds() {
    return Format.HOLD_SECONDS;
  }

  @Override
  public void turn(double degrees) {
    ring.turn(degrees);
  }

  /** More frames than a step has are taken as several steps. */
  @Override
  public Belief fuse(Window window, Weights weights) {
    Decimator.Block block = decimator.next(window.ratemap(), window.audibleBands());
    SourceModel.Kind kind = window.target().kind();
    if (!block.isEmpty()) {
      Evidence evidence =
          new Evidence(
              graph.constant(block.pick(window.posteriors())),
              graph.constant(block.pick(weights)),
              block,
              framesPerStep);
      int frames = block.picks().length;
      int steps = (int) Math.max(1, Math.min(frames, Math.round(frames / framesPerStep)));
      for (int i = 0; i < steps; i++) {
        Node outputs =
            ring.next(
                evidence,
                i * frames / steps,
                (i + 1) * frames / steps,
                kind,
                EnrolmentClips.isNeeded(window.background().kind()));
        scores = outputs.values()[Ring.SCORE];
        occupancy = calibration.unleaned(outputs.values()[Ring.OCCUPANCY]);
      }
    }
    return calibration.belief(scores, kind, bias);
  }

  @Override
  public Optional<double[]> occupancy() {
    return Optional.of(
        IntStream.range(0, occupancy.length)
            .mapToDouble(i -> 1 / (1 + Math.exp(-occupancy[i] - occupancyBias)))
            .toArray());
  }

  @Override
  public List<Peak> rank(Belief belief) {
    return belief.likeliestToBeRight();
  }
}
