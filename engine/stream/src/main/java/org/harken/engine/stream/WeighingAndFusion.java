package org.harken.engine.stream;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harken.api.Adaptation;
import org.harken.api.FusedStep;
import org.harken.engine.chain.Target;
import org.jspecify.annotations.Nullable;

/** The weightings and the fusion of one stream for one target. They follow any swap. */
final class WeighingAndFusion implements AutoCloseable {
  /** A window with its weights, and the steps that end in its new frames. */
  record Output(WeightedFrames window, List<FusedStep> steps) {}

  /** One for each place in the list of weightings, so that it outlives a swap there. */
  private final Map<Integer, Running<Adaptation>> adaptations = new HashMap<>();

  private List<Weigher> weighers = List.of();
  private @Nullable Fuser fuser;
  private WeightedFrames latest = WeightedFrames.NONE;

  /** Takes a window that has some new frames. */
  Output next(Target target, Frames window) {
    weighers =
        Running.follow(
            weighers, target.backend().weightings(), Weigher::runs, Weigher::new, Weigher::close);
    long known = latest.frames().end();
    WeightedFrames weighted = WeightedFrames.unweighted(window.from(known));
    for (int place = 0; place < weighers.size(); place++) {
      Running<Adaptation> adaptation = adaptations.computeIfAbsent(place, key -> new Running<>());
      weighted = weighers.get(place).next(target, adaptation, weighted, window);
    }
    latest = weighted.onlyWhereHeard().after(latest).from(window.first());
    return new Output(latest, fuser(target).next(target, latest));
  }

  Fuser fuser(Target target) {
    if (fuser == null || !fuser.runs(target.backend().fusion())) {
      Optional.ofNullable(fuser).ifPresent(Fuser::close);
      fuser = new Fuser(target.backend().fusion());
    }
    return fuser;
  }

  @Override
  public void close() {
    weighers.forEach(Weigher::close);
    adaptations.values().forEach(Running::close);
    Optional.ofNullable(fuser).ifPresent(Fuser::close);
  }
}
