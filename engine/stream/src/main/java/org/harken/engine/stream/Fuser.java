package org.harken.engine.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;
import org.harken.api.CausalFusion;
import org.harken.api.FusedStep;
import org.harken.api.Fusion;
import org.harken.api.Layout;
import org.harken.api.Peak;
import org.harken.api.Window;
import org.harken.engine.chain.Link;
import org.harken.engine.chain.Target;

/** Runs one fusion on one stream for one target. */
final class Fuser implements AutoCloseable {
  private final Link<Fusion> link;
  private final Running<Fusion> fusion = new Running<>();
  private final Optional<WindowAdapter> adapter;
  private final double holdSeconds;
  private long heardUntil;
  private OptionalDouble lastYaw = OptionalDouble.empty();

  Fuser(Link<Fusion> link) {
    this.link = link;
    adapter = fusion.call(link, WindowAdapter::neededBy);
    holdSeconds = adapter.isPresent() ? 0 : causal(own -> Checks.hold(own.holdSeconds()));
  }

  boolean runs(Link<Fusion> other) {
    return link.equals(other);
  }

  /** Returns for how long its memory holds a source, unless it has none. */
  OptionalDouble holdSeconds() {
    return adapter.isPresent() ? OptionalDouble.empty() : OptionalDouble.of(holdSeconds);
  }

  /** Returns the steps that end in the frames of a window which it has not had. */
  List<FusedStep> next(Target target, WeightedFrames window) {
    WeightedFrames fresh = window.from(heardUntil);
    Frames frames = fresh.frames();
    heardUntil = frames.end();
    if (adapter.isPresent()) {
      Belief belief = adapter.get().fuse(window, window.frames().first(), all -> fuse(target, all));
      return List.of(step(target, frames, 0, belief, Optional.empty()));
    }
    double seconds = (double) frames.count() * frames.layout().hop() / frames.layout().sampleRate();
    long count =
        Math.min(frames.count(), Math.max(1, Math.round(seconds * Engine.STEPS_PER_SECOND)));
    List<FusedStep> steps = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      long from = frames.first() + i * frames.count() / count;
      steps.add(
          step(target, fresh.between(from, frames.first() + (i + 1) * frames.count() / count)));
    }
    return steps;
  }

  private FusedStep step(Target target, WeightedFrames part) {
    Frames frames = part.frames();
    double turn = new Azimuth(frames.lastYaw() - lastYaw.orElse(frames.yaws()[0])).degrees();
    lastYaw = OptionalDouble.of(frames.lastYaw());
    causal(
        own -> {
          own.turn(turn);
          return own;
        });
    Belief belief = fuse(target, part);
    AzimuthGrid grid = frames.layout().grid();
    return step(
        target,
        frames,
        holdSeconds,
        belief,
        causal(own -> own.occupancy().map(chances -> Checks.checked(chances, grid))));
  }

  /** Returns the step that some frames make up. */
  static FusedStep step(
      Target target, Frames frames, double hold, Belief belief, Optional<double[]> occupancy) {
    Layout layout = frames.layout();
    return new FusedStep(
        layout.middleOf(frames.first() - 1),
        layout.middleOf(frames.end() - 1),
        frames.lastYaw(),
        target.source().kind(),
        hold,
        belief,
        occupancy);
  }

  private Belief fuse(Target target, WeightedFrames given) {
    Frames frames = given.frames();
    Window aligned =
        frames.window(target.source(), target.background()).with(HeadTurns.undone(frames));
    return fusion.call(
        link,
        frames,
        own -> Checks.checked(own.fuse(aligned, given.weights()), frames.layout().grid()));
  }

  private <T> T causal(Function<CausalFusion, T> call) {
    return fusion.call(link, own -> call.apply((CausalFusion) own));
  }

  List<Peak> rank(Belief belief) {
    return fusion.call(link, own -> List.copyOf(own.rank(belief)));
  }

  @Override
  public void close() {
    fusion.close();
  }
}
