package org.harken.assembly.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import org.harken.assembly.rig.Wires;
import org.harken.assembly.track.Glimpse;
import org.harken.assembly.track.Tracks;

/** The later stages of one stream for one target: adaptation, weighting and fusion. */
public final class Attention implements AutoCloseable {
  private static final int MOST_SOURCES = 5;

  /** A glimpse in the light of the prior, and the sources in it. */
  record Beat(Glimpse glimpse, List<Tracks.Heard> sources) {}

  /** What the stages made of a window: a beat for each new step of a causal fusion, or else one. */
  record Look(Frames frames, Window window, Weights weights, List<Beat> beats, boolean causal) {
    List<Belief> beliefs() {
      return beats.stream()
          .map(beat -> HeadTurns.seenFrom(beat.glimpse(), frames.lastYaw()))
          .toList();
    }
  }

  private final Fuser fuser = new Fuser();
  private final TurnMemory turns = new TurnMemory();
  private final Tracks tracks = new Tracks();
  private List<Weigher> weighers = List.of();

  /** Each weighting adapts models of its own, so each has an adaptation of its own. */
  private final List<Running<Adaptation>> adaptations = new ArrayList<>();

  private List<Beat> latest = List.of();
  private boolean hasTurned;

  /**
   * Returns what a window of frames says of a target.
   *
   * @param afresh whether even a causal fusion is to judge this window alone
   */
  Look look(Chain chain, Frames frames, Window window, Priors priors, boolean afresh) {
    Weights weights = weigh(chain, frames, window);
    boolean remembers = remembers(chain);
    List<Glimpse> glimpses =
        remembers && afresh
            ? List.of(alone(chain, frames, window, weights))
            : fuser.fuse(chain, frames, window, weights);
    boolean causal = remembers && !afresh;
    boolean silent = Hearing.isSilent(window);
    hasTurned |= window.turn() >= TurnMemory.LEAST_TURN_DEGREES;
    boolean sidesOnly = chain.wires().learned() == Wires.Learned.SIDES && !hasTurned;
    List<Beat> beats = new ArrayList<>();
    for (Glimpse heard : glimpses) {
      // A causal fusion keeps for itself what a turn of the head has shown.
      Belief belief =
          silent
              ? Belief.absent(chain.layout().grid())
              : causal
                  ? heard.belief()
                  : turns.revise(heard.belief(), window.turn(), heard.yaw(), heard.time());
      Glimpse glimpse =
          (sidesOnly ? heard.with(belief).folded() : heard.with(belief))
              .given(priors.at(chain, heard.time()));
      beats.add(new Beat(glimpse, tracks.step(glimpse)));
    }
    // A step may be too short to complete a frame.
    latest = beats.isEmpty() ? latest : beats;
    return new Look(frames, window, weights, latest, causal);
  }

  boolean remembers(Chain chain) {
    return fuser.isCausal(chain);
  }

  private Glimpse alone(Chain chain, Frames frames, Window window, Weights weights) {
    fuser.close();
    List<Glimpse> steps = fuser.fuse(chain, frames, window, weights);
    List<Belief> beliefs =
        steps.stream().map(step -> HeadTurns.seenFrom(step, frames.lastYaw())).toList();
    return steps.get(steps.size() - 1).with(new Recap().of(beliefs, true));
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
    List<Glimpse> steps = fuser.fuse(chain, frames, window, weights);
    Glimpse last = steps.get(steps.size() - 1);
    return chain.expectation().at(last.time()).applyTo(last.belief());
  }

  /** Reads a belief as an answer. */
  public Localisation answer(
      Chain chain, SourceModel target, Belief belief, double time, double yaw) {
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
  Observation observation(Chain chain, Look look, Belief belief, double time) {
    double yaw = look.frames().lastYaw();
    return new Observation(
        look.frames().first(),
        look.window(),
        look.weights(),
        answer(chain, look.window().target(), belief, time, yaw));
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
      for (int band = 0; band < window.bands(); band++) {
        boolean heard = Hearing.isHeard(window.ratemap(), frame, band, window.audibleBands());
        kept[frame][band] = heard ? Math.min(1, weights.values()[frame][band]) : 0;
      }
    }
    return new Weights(kept);
  }
}
