package org.harken.assembly.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harken.Localisation;
import org.harken.Observation;
import org.harken.api.Adaptation;
import org.harken.api.Azimuth;
import org.harken.api.Belief;
import org.harken.api.Fusion;
import org.harken.api.Peak;
import org.harken.api.SourceModel;
import org.harken.api.Weighting;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.harken.assembly.Chain;

/** The windowed stages of one stream for one target: adaptation, weighting and fusion. */
public final class Attention {
  private static final int MOST_SOURCES = 5;

  private final Running<Fusion> fusion = new Running<>();
  private final TurnMemory turns = new TurnMemory();
  private List<Running<Weighting>> weightings = List.of();

  /** Each weighting adapts models of its own, so each has an adaptation of its own. */
  private final List<Running<Adaptation>> adaptations = new ArrayList<>();

  /** Returns what a window of frames says of a target, at a time in seconds. */
  Observation observe(
      Chain chain,
      SourceModel target,
      Frames frames,
      long firstFrame,
      int audibleBands,
      double time) {
    Window window = frames.window(audibleBands, target, chain.background());
    Weights weights = weigh(chain, window);
    double yaw = frames.yaws()[frames.count() - 1];
    Belief belief =
        isSilent(window)
            ? Belief.absent(chain.layout().grid())
            : turns.revise(fuse(chain, frames, window, weights), window.turn(), yaw, time);
    return new Observation(firstFrame, window, weights, answer(chain, target, belief, time, yaw));
  }

  /** Runs the chain's weightings in turn. Bins that hold nothing end with no weight. */
  public Weights weigh(Chain chain, Window window) {
    weightings = Running.follow(weightings, chain.weightings());
    Weights weights = Weights.ones(window.frames(), window.bands());
    for (int i = 0; i < weightings.size() && !isSilent(window); i++) {
      Weights earlier = weights;
      Adaptation adaptation = adaptation(chain, i, window.bands());
      weights =
          weightings
              .get(i)
              .call(
                  chain.weightings().get(i),
                  w ->
                      Checks.checked(
                          w.weigh(window, earlier, adaptation), window.frames(), window.bands()));
    }
    return onlyWhereHeard(weights, window);
  }

  private Adaptation adaptation(Chain chain, int index, int bands) {
    if (adaptations.size() == index) {
      adaptations.add(new Running<>());
    }
    return expectation ->
        adaptations
            .get(index)
            .call(chain.adaptation(), a -> Checks.checked(a.adapt(expectation), bands));
  }

  /** Returns the fusion's belief, relative to the head's last pose. */
  public Belief fuse(Chain chain, Frames frames, Window window, Weights weights) {
    Window aligned = window.with(HeadTurns.undone(frames));
    return fusion.call(
        chain.fusion(), f -> Checks.checked(f.fuse(aligned, weights), chain.layout().grid()));
  }

  /** Reads a belief as an answer. */
  public Localisation answer(
      Chain chain, SourceModel target, Belief belief, double time, double yaw) {
    List<Peak> sources =
        fusion.call(
            chain.fusion(),
            f ->
                f.rank(belief).stream()
                    .limit(MOST_SOURCES)
                    .map(peak -> new Peak(peak.azimuth(), peak.probability() * belief.presence()))
                    .toList());
    Optional<Azimuth> azimuth =
        sources.stream().findFirst().map(Peak::azimuth).filter(found -> belief.isPresent());
    double confidence =
        azimuth.map(found -> belief.presence() * belief.shareNear(found)).orElse(0.0);
    return new Localisation(target.name(), time, azimuth, yaw, confidence, sources, belief);
  }

  private static boolean isSilent(Window window) {
    for (float[] levels : window.ratemap().values()) {
      for (int band = 0; band < levels.length; band++) {
        if (Hearing.isHeard(levels, band, window.audibleBands())) {
          return false;
        }
      }
    }
    return true;
  }

  private static Weights onlyWhereHeard(Weights weights, Window window) {
    float[][] kept = new float[window.frames()][window.bands()];
    for (int frame = 0; frame < kept.length; frame++) {
      float[] levels = window.ratemap().values()[frame];
      for (int band = 0; band < levels.length; band++) {
        boolean heard = Hearing.isHeard(levels, band, window.audibleBands());
        kept[frame][band] = heard ? Math.min(1, weights.values()[frame][band]) : 0;
      }
    }
    return new Weights(kept);
  }
}
