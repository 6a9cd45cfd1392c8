package org.harken.assembly.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.harken.api.Azimuth;
import org.harken.api.Belief;
import org.harken.api.CausalFusion;
import org.harken.api.Fusion;
import org.harken.api.Peak;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.harken.assembly.Chain;
import org.harken.assembly.track.Glimpse;

/** The fusion of one stream for one target, which is fed as its kind needs. */
final class Fuser {
  private final Running<Fusion> fusion = new Running<>();
  private long fedUntil;
  private double lastYaw;

  /** Tells whether the chain's fusion remembers. One that was swapped in starts afresh. */
  boolean isCausal(Chain chain) {
    fedUntil = fusion.runs(chain.fusion()) ? fedUntil : 0;
    return fusion.call(chain.fusion(), f -> f instanceof CausalFusion);
  }

  /** Returns a glimpse of each step that a causal fusion has not had, or else one of the window. */
  List<Glimpse> fuse(Chain chain, Frames frames, Window window, Weights weights) {
    if (!isCausal(chain)) {
      Belief belief =
          Hearing.isSilent(window)
              ? Belief.absent(chain.layout().grid())
              : once(chain, frames, window, weights);
      return List.of(glimpse(chain, frames, 0, frames.count(), belief, Optional.empty()));
    }
    int known = (int) Math.max(0, fedUntil - frames.first());
    int fresh = frames.count() - known;
    double seconds = (double) fresh * chain.layout().hop() / chain.layout().sampleRate();
    int steps = (int) Math.min(fresh, Math.max(1, Math.round(seconds * Intake.STEPS_PER_SECOND)));
    lastYaw = fedUntil == 0 ? frames.yaws()[0] : lastYaw;
    fedUntil = frames.first() + frames.count();
    List<Glimpse> glimpses = new ArrayList<>();
    for (int i = 0; i < steps; i++) {
      int from = known + i * fresh / steps;
      int to = known + (i + 1) * fresh / steps;
      Frames step = frames.slice(from, to);
      turnTo(chain, frames.yaws()[to - 1]);
      Belief belief =
          once(
              chain,
              step,
              step.windowLike(window),
              new Weights(Arrays.copyOfRange(weights.values(), from, to)));
      Optional<double[]> occupancy =
          fusion.call(
              chain.fusion(),
              f ->
                  ((CausalFusion) f)
                      .occupancy()
                      .map(chances -> Checks.checked(chances, chain.layout().grid())));
      glimpses.add(glimpse(chain, frames, from, to, belief, occupancy));
    }
    return glimpses;
  }

  private static Glimpse glimpse(
      Chain chain, Frames frames, int from, int to, Belief belief, Optional<double[]> occupancy) {
    return new Glimpse(
        from,
        to,
        chain.layout().middleOf(frames.first() + to - 1),
        frames.yaws()[to - 1],
        belief,
        occupancy);
  }

  List<Peak> rank(Chain chain, Belief belief) {
    return fusion.call(chain.fusion(), f -> List.copyOf(f.rank(belief)));
  }

  void close() {
    fusion.close();
  }

  private void turnTo(Chain chain, double yaw) {
    double degrees = new Azimuth(yaw - lastYaw).degrees();
    lastYaw = yaw;
    fusion.call(
        chain.fusion(),
        f -> {
          ((CausalFusion) f).turn(degrees);
          return f;
        });
  }

  private Belief once(Chain chain, Frames frames, Window window, Weights weights) {
    Window aligned = window.with(HeadTurns.undone(frames));
    return fusion.call(
        chain.fusion(),
        frames,
        f -> Checks.checked(f.fuse(aligned, weights), chain.layout().grid()));
  }
}
