package org.harken.assembly.stream;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.harken.Localisation;
import org.harken.Observation;
import org.harken.api.Adaptation;
import org.harken.api.Azimuth;
import org.harken.api.Belief;
import org.harken.api.Peak;
import org.harken.api.SourceModel;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.harken.assembly.Chain;

/** The later stages of one stream for one target: adaptation, weighting and fusion. */
public final class Attention implements AutoCloseable {
  private static final int MOST_SOURCES = 5;

  /** What the stages made of a window. Its belief has no prior in it yet, so it can be pooled. */
  record Look(Frames frames, Window window, Weights weights, Belief belief) {}

  private final Fuser fuser = new Fuser();
  private final TurnMemory turns = new TurnMemory();
  private List<Weigher> weighers = List.of();

  /** Each weighting adapts models of its own, so each has an adaptation of its own. */
  private final List<Running<Adaptation>> adaptations = new ArrayList<>();

  private Optional<Belief> latest = Optional.empty();

  /**
   * Returns what a window of frames says of a target, at a time in seconds.
   *
   * @param summary makes one belief of those that a causal fusion gave for the new steps
   */
  Look look(
      Chain chain,
      Frames frames,
      Window window,
      double time,
      Function<List<Belief>, Belief> summary) {
    Weights weights = weigh(chain, frames, window);
    List<Belief> beliefs = fuser.fuse(chain, frames, window, weights);
    if (!beliefs.isEmpty()) {
      latest = Optional.of(fuser.isCausal(chain) ? summary.apply(beliefs) : beliefs.get(0));
    }
    Belief belief =
        Hearing.isSilent(window)
            ? Belief.absent(chain.layout().grid())
            : turns.revise(latest.orElseThrow(), window.turn(), frames.lastYaw(), time);
    return new Look(frames, window, weights, belief);
  }

  /** Runs the chain's weightings in turn. Bins that hold nothing end with no weight. */
  public Weights weigh(Chain chain, Frames frames, Window window) {
    weighers = Place.follow(weighers, chain.weightings(), Weigher::new);
    Weights weights = Weights.ones(window.frames(), window.bands());
    for (int i = 0; i < weighers.size(); i++) {
      weights =
          weighers
              .get(i)
              .weigh(chain.weightings().get(i), adaptation(chain, i), frames, window, weights);
    }
    return onlyWhereHeard(weights, window);
  }

  private Adaptation adaptation(Chain chain, int index) {
    if (adaptations.size() == index) {
      adaptations.add(new Running<>());
    }
    return expectation ->
        adaptations
            .get(index)
            .call(
                chain.adaptation(),
                a -> Checks.checked(a.adapt(expectation), chain.layout().bands()));
  }

  /** Returns the fusion's belief at the end of a stream's only window. */
  public Belief fuse(Chain chain, Frames frames, Window window, Weights weights) {
    return Iterables.getLast(fuser.fuse(chain, frames, window, weights));
  }

  /** Reads a belief as an answer, in the light of what the chain expects. */
  public Localisation answer(
      Chain chain, SourceModel target, Belief heard, double time, double yaw) {
    Belief belief = chain.prior().applyTo(heard);
    List<Peak> sources =
        fuser.rank(chain, belief).stream()
            .limit(MOST_SOURCES)
            .map(peak -> new Peak(peak.azimuth(), peak.probability() * belief.presence()))
            .toList();
    Optional<Azimuth> azimuth =
        sources.stream().findFirst().map(Peak::azimuth).filter(found -> belief.isPresent());
    double confidence =
        azimuth.map(found -> belief.presence() * belief.shareNear(found)).orElse(0.0);
    return new Localisation(target.name(), time, azimuth, yaw, confidence, sources, belief);
  }

  /** Returns a look at a window as users see it. */
  Observation observation(Chain chain, Look look, double time) {
    double yaw = look.frames().lastYaw();
    return new Observation(
        look.frames().first(),
        look.window(),
        look.weights(),
        answer(chain, look.window().target(), look.belief(), time, yaw));
  }

  @Override
  public void close() {
    weighers.forEach(Weigher::close);
    adaptations.forEach(Running::close);
    fuser.close();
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
