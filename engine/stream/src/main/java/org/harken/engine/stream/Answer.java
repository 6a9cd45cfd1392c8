package org.harken.engine.stream;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.harken.api.Azimuth;
import org.harken.api.Belief;
import org.harken.api.Peak;

/**
 * Where a target or one of its sources is.
 *
 * @param target its name
 * @param time the seconds of audio that had been heard
 * @param azimuth relative to the head; empty if it is not present
 * @param yaw the head's, in degrees
 * @param confidence the chance that the azimuth is within 5° of the truth
 * @param peaks of the distribution, strongest first
 * @param belief the whole distribution
 */
public record Answer(
    String target,
    double time,
    Optional<Azimuth> azimuth,
    double yaw,
    double confidence,
    List<Peak> peaks,
    Belief belief) {
  private static final int MOST_PEAKS = 5;

  /**
   * When and how an answer is read from a belief.
   *
   * @param mostConfidence that the rig allows
   */
  record Reading(
      String target,
      double time,
      double yaw,
      double mostConfidence,
      Function<Belief, List<Peak>> ranking) {
    Answer of(Belief heard, boolean present) {
      Belief belief = doubted(heard);
      List<Peak> peaks =
          ranking.apply(belief).stream()
              .limit(MOST_PEAKS)
              .map(peak -> new Peak(peak.azimuth(), capped(peak.probability() * belief.presence())))
              .toList();
      Optional<Azimuth> azimuth =
          peaks.stream().findFirst().map(Peak::azimuth).filter(any -> present);
      double confidence =
          azimuth.map(found -> capped(belief.presence() * belief.shareNear(found))).orElse(0.0);
      return new Answer(target, time, azimuth, yaw, confidence, peaks, belief);
    }

    /** Moves a belief towards the flat one until its answer is no surer than the rig allows. */
    private Belief doubted(Belief belief) {
      Optional<Peak> best =
          mostConfidence < 1 ? ranking.apply(belief).stream().findFirst() : Optional.empty();
      if (best.isEmpty()
          || belief.presence() * belief.shareNear(best.get().azimuth()) <= mostConfidence) {
        return belief;
      }
      Belief flat = Belief.absent(belief.grid());
      double byChance = flat.shareNear(best.get().azimuth());
      // The margin keeps rounding from leaving it just under the cap.
      double wanted = mostConfidence / belief.presence() + 1e-12;
      // On a coarse grid even the flat belief is too sure, and some peak has to stay.
      double kept =
          Math.max(0.01, (wanted - byChance) / (belief.shareNear(best.get().azimuth()) - byChance));
      return new Belief(
          Arrays.stream(belief.probabilities())
              .map(chance -> kept * chance + (1 - kept) * flat.probabilities()[0])
              .toArray(),
          belief.presence());
    }

    private double capped(double chance) {
      return mostConfidence < 1 ? Math.min(chance, mostConfidence) : chance;
    }
  }

  /** Returns the azimuth in the room's frame. */
  public Optional<Azimuth> roomAzimuth() {
    return azimuth.map(relative -> relative.plus(yaw));
  }
}
