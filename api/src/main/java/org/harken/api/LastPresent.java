package org.harken.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Sums up a recording by its last step that had the target, or else by its very last. */
final class LastPresent implements SourceTracker.Summary {
  private @Nullable Tracks kept;
  private double keptYaw;

  @Override
  public Tracks add(List<FusedStep> steps, List<Tracks> tracks, boolean isLast) {
    for (int i = 0; i < steps.size(); i++) {
      if (kept == null || tracks.get(i).isPresent() || !kept.isPresent()) {
        kept = tracks.get(i);
        keptYaw = steps.get(i).yaw();
      }
    }
    Tracks last = Objects.requireNonNull(kept);
    double turn = steps.get(steps.size() - 1).yaw() - keptYaw;
    Map<Integer, Belief> sources = new LinkedHashMap<>(last.sources());
    sources.replaceAll((id, belief) -> belief.afterTurn(turn));
    return new Tracks(last.isPresent(), last.belief().afterTurn(turn), sources)
        .withTalkers(last.talkers());
  }
}
