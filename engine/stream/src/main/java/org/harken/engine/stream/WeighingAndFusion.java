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
    follow(target);
    weigh(target, window);
    return new Output(latest, fuser(target).next(target, latest));
  }

  /**
   * Returns the weights of a window from some frame on, before its last step is over. Weightings
   * that judge whole windows can't run that often, so then each band keeps its recent mean.
   *
   * @param judged the window of the last step
   */
  WeightedFrames ahead(Target target, Frames window, WeightedFrames judged, long fromFrame) {
    follow(target);
    if (weighers.stream().allMatch(Weigher::isCausal)) {
      weigh(target, window);
      return latest.from(fromFrame);
    }
    return judged.heldThrough(window.from(fromFrame)).onlyWhereHeard();
  }

  private void follow(Target target) {
    weighers =
        Running.follow(
            weighers, target.backend().weightings(), Weigher::runs, Weigher::new, Weigher::close);
  }

  private void weigh(Target target, Frames window) {
    long known = latest.frames().end();
    WeightedFrames weighted = WeightedFrames.unweighted(window.from(known));
    for (int place = 0; place < weighers.size() && known < window.end(); place++) {
      Running<Adaptation> adaptation = adaptations.computeIfAbsent(place, key -> new Running<>());
      weighted = weighers.get(place).next(target, adaptation, weighted, window);
    }
    latest = weighted.onlyWhereHeard().after(latest).from(window.first());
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
