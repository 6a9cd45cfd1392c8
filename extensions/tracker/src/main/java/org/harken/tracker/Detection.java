package org.harken.tracker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;
import org.harken.api.FusedStep;
import org.harken.api.Peak;

/**
 * A direction in which one step shows a source.
 *
 * @param azimuth relative to the head
 * @param chance that a source is there or at its mirror image
 * @param mirrorChance the mirror image's part of that
 * @param holdsAnswer whether the step's belief is highest there
 */
record Detection(Azimuth azimuth, double chance, double mirrorChance, boolean holdsAnswer) {
  /** Below this a detection does not even keep a track going. */
  static final double LEAST_CHANCE = 0.5;

  /** A fusion's occupancy is spread over neighbouring azimuths, so a sure source's peak is this. */
  private static final double SURE_PEAK = 0.7;

  /** One belief shares itself out between the sources, so this much of it is a sure one. */
  private static final double SURE_SHARE = 0.3;

  private static final double FAINT = 0.1;

  /** Returns the sources of a step, the surest first. */
  static List<Detection> all(FusedStep step, Rules rules) {
    double separation = rules.of(Rule.SEPARATION);
    Belief belief = step.belief();
    if (!rules.isPresent(belief, false)) {
      return List.of();
    }
    List<Detection> found = new ArrayList<>();
    for (Peak peak : peaks(step)) {
      add(found, peak, separation);
    }
    // The belief is calibrated and the occupancy is not, so the belief's answer is always a source.
    belief
        .best()
        .ifPresent(
            best -> {
              int known = indexOf(found, other -> other.isAtOrMirrors(best.azimuth(), separation));
              Detection own =
                  known < 0 ? new Detection(best.azimuth(), 0, 0, true) : found.remove(known);
              double least = Math.max(LEAST_CHANCE, belief.presence() * best.probability());
              found.add(
                  0,
                  new Detection(own.azimuth, Math.max(own.chance, least), own.mirrorChance, true));
            });
    return found.stream()
        .filter(detection -> detection.chance >= Math.min(LEAST_CHANCE, rules.company()))
        .sorted(Comparator.comparingDouble(Detection::chance).reversed())
        .toList();
  }

  /** Returns this source's part of a belief that it shares with others. */
  Belief partOf(Belief whole, List<Detection> all, double separation) {
    if (all.size() == 1) {
      return whole;
    }
    AzimuthGrid grid = whole.grid();
    double[] part = new double[grid.size()];
    for (int i = 0; i < part.length; i++) {
      Azimuth cell = grid.azimuth(i);
      boolean own =
          isAtOrMirrors(cell, 2 * separation)
              && all.stream()
                  .noneMatch(
                      other ->
                          distance(cell, other.azimuth, separation)
                              < distance(cell, azimuth, separation));
      part[i] = own ? whole.probabilities()[i] : 0;
    }
    part[grid.nearest(azimuth)] += Double.MIN_NORMAL;
    double total = Arrays.stream(part).sum();
    Arrays.setAll(part, i -> part[i] / total);
    return new Belief(part, Math.min(whole.presence(), chance));
  }

  private static List<Peak> peaks(FusedStep step) {
    Belief belief = step.belief();
    double sure = step.occupancy().isPresent() ? SURE_PEAK : SURE_SHARE / belief.presence();
    return step
        .occupancy()
        .map(chances -> new Belief(chances, 1).peaks())
        .orElseGet(belief::likeliestToBeRight)
        .stream()
        .map(peak -> new Peak(peak.azimuth(), Math.min(1, peak.probability() / sure)))
        .filter(peak -> peak.probability() >= FAINT)
        .toList();
  }

  /**
   * A doubt between front and back shows as two peaks, which are one source unless both are sure.
   */
  private static void add(List<Detection> found, Peak peak, double separation) {
    if (found.stream().anyMatch(other -> other.azimuth.isWithin(separation, peak.azimuth()))) {
      return;
    }
    int twin = indexOf(found, other -> other.isAtOrMirrors(peak.azimuth(), separation));
    if (twin < 0 || peak.probability() == 1) {
      found.add(new Detection(peak.azimuth(), peak.probability(), 0, false));
    } else {
      Detection first = found.get(twin);
      found.set(
          twin,
          new Detection(
              first.azimuth,
              Math.min(1, first.chance + peak.probability()),
              peak.probability(),
              false));
    }
  }

  private static int indexOf(List<Detection> detections, Predicate<Detection> test) {
    return IntStream.range(0, detections.size())
        .filter(i -> test.test(detections.get(i)))
        .findFirst()
        .orElse(-1);
  }

  private boolean isAtOrMirrors(Azimuth other, double degrees) {
    return other.isWithin(degrees, azimuth) || other.isWithin(degrees, azimuth.frontBackMirror());
  }

  /**
   * The mirror image counts as a little further, so that of a mirrored pair each has its own side.
   */
  static double distance(Azimuth heard, Azimuth place, double separation) {
    return Math.min(
        heard.distanceTo(place), heard.distanceTo(place.frontBackMirror()) + separation);
  }
}
