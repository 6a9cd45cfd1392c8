package org.harken.assembly.track;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;
import org.harken.api.Peak;

/**
 * A direction in which one step shows a source.
 *
 * @param azimuth relative to the head
 * @param chance that a source is there or at its mirror image
 * @param mirrorChance the mirror image's part of that
 */
record Sighting(Azimuth azimuth, double chance, double mirrorChance) {
  /** Below this a sighting does not even keep a track going. */
  static final double LEAST_CHANCE = 0.5;

  /** A fusion's occupancy is spread over neighbouring azimuths, so a sure source's peak is this. */
  private static final double SURE_PEAK = 0.7;

  /** One belief shares itself out between the sources, so this much of it is a sure one. */
  private static final double SURE_SHARE = 0.3;

  private static final double FAINT = 0.1;
  private static final double SAME_DEGREES = 10;

  /** Returns the sources of a glimpse, the surest first. */
  static List<Sighting> all(Glimpse glimpse) {
    Belief belief = glimpse.belief();
    if (!belief.isPresent()) {
      return List.of();
    }
    List<Sighting> found = new ArrayList<>();
    for (Peak peak : peaks(glimpse)) {
      add(found, peak);
    }
    // The belief is calibrated and the occupancy is not, so the belief's answer is always a source.
    belief.likeliestToBeRight().stream()
        .findFirst()
        .ifPresent(
            best -> {
              int known =
                  indexOf(found, other -> other.isAtOrMirrors(best.azimuth(), SAME_DEGREES));
              Sighting own = known < 0 ? new Sighting(best.azimuth(), 0, 0) : found.remove(known);
              double least = Math.max(LEAST_CHANCE, belief.presence() * best.probability());
              found.add(
                  0, new Sighting(own.azimuth, Math.max(own.chance, least), own.mirrorChance));
            });
    return found.stream()
        .filter(sighting -> sighting.chance >= LEAST_CHANCE)
        .sorted(Comparator.comparingDouble(Sighting::chance).reversed())
        .toList();
  }

  /** Returns this source's part of a belief that it shares with others. */
  Belief partOf(Belief whole, List<Sighting> all) {
    if (all.size() == 1) {
      return whole;
    }
    AzimuthGrid grid = whole.grid();
    double[] part = new double[grid.size()];
    for (int i = 0; i < part.length; i++) {
      Azimuth cell = grid.azimuth(i);
      boolean own =
          isAtOrMirrors(cell, 2 * SAME_DEGREES)
              && all.stream().noneMatch(other -> other.distanceTo(cell) < distanceTo(cell));
      part[i] = own ? whole.probabilities()[i] : 0;
    }
    part[grid.nearest(azimuth)] += Double.MIN_NORMAL;
    double total = Arrays.stream(part).sum();
    Arrays.setAll(part, i -> part[i] / total);
    return new Belief(part, Math.min(whole.presence(), chance));
  }

  private static List<Peak> peaks(Glimpse glimpse) {
    Belief belief = glimpse.belief();
    double sure = glimpse.occupancy().isPresent() ? SURE_PEAK : SURE_SHARE / belief.presence();
    return glimpse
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
  private static void add(List<Sighting> found, Peak peak) {
    if (found.stream().anyMatch(other -> other.azimuth.isWithin(SAME_DEGREES, peak.azimuth()))) {
      return;
    }
    int twin = indexOf(found, other -> other.isAtOrMirrors(peak.azimuth(), SAME_DEGREES));
    if (twin < 0 || peak.probability() == 1) {
      found.add(new Sighting(peak.azimuth(), peak.probability(), 0));
    } else {
      Sighting first = found.get(twin);
      found.set(
          twin,
          new Sighting(
              first.azimuth, Math.min(1, first.chance + peak.probability()), peak.probability()));
    }
  }

  private static int indexOf(List<Sighting> sightings, Predicate<Sighting> test) {
    return Iterables.indexOf(sightings, test::test);
  }

  private boolean isAtOrMirrors(Azimuth other, double degrees) {
    return other.isWithin(degrees, azimuth) || other.isWithin(degrees, azimuth.frontBackMirror());
  }

  /**
   * The mirror image counts as a little further, so that of a mirrored pair each has its own side.
   */
  private double distanceTo(Azimuth cell) {
    return Math.min(
        cell.distanceTo(azimuth), cell.distanceTo(azimuth.frontBackMirror()) + SAME_DEGREES);
  }
}
