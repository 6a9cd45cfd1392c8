package org.harken.engine.stream;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.engine.chain.Prior;

/** The directions whose sound counts as one source's. */
@FunctionalInterface
public interface Region {
  /** Has no direction. */
  Region NOWHERE = (grid, yaw) -> new int[0];

  /** A source's own bins scatter so far round it, in degrees straight ahead. */
  double REACH = 13;

  /** Returns the indices of its directions, for a head that is turned left by some degrees. */
  int[] cells(AzimuthGrid grid, double yaw);

  /**
   * Returns what sounds like a place in the room, and not more like one of some others. That takes
   * in the front-back mirror image, unless someone else is there.
   */
  static Region around(Azimuth place, Collection<Azimuth> others) {
    return (grid, yaw) ->
        IntStream.range(0, grid.size())
            .filter(
                cell -> {
                  Azimuth heard = grid.azimuth(cell);
                  Azimuth own = place.plus(-yaw);
                  return lateralDistance(heard, own) <= Math.max(REACH, grid.step() / 2)
                      && others.stream()
                          .noneMatch(
                              other -> distance(heard, other.plus(-yaw)) < distance(heard, own));
                })
            .toArray();
  }

  /** Returns the region of each of some places, which share the room. */
  static <K> Map<K, Region> around(Map<K, Azimuth> places) {
    List<Azimuth> all = List.copyOf(places.values());
    return ImmutableMap.copyOf(Maps.transformValues(places, place -> around(place, all)));
  }

  /** Returns the directions that a prior does not rule out. */
  static Region allowedBy(Prior prior) {
    return (grid, yaw) -> {
      double[] weights = prior.over(grid);
      return IntStream.range(0, weights.length)
          .filter(cell -> weights[cell] + weights[grid.mirror(cell)] > 0)
          .toArray();
    };
  }

  /**
   * Returns how far apart two directions are in interaural time, by Woodworth's formula, in the
   * degrees that make as much straight ahead. Mirror images are not apart at all.
   */
  static double lateralDistance(Azimuth first, Azimuth second) {
    return Math.abs(lateral(first) - lateral(second));
  }

  private static double lateral(Azimuth azimuth) {
    double sine = Math.sin(Math.toRadians(azimuth.degrees()));
    return Math.toDegrees(Math.asin(sine) + sine) / 2;
  }

  /** Front and back count for a little, so that each of a mirrored pair has its own side. */
  private static double distance(Azimuth first, Azimuth second) {
    return lateralDistance(first, second) + Math.min(REACH, first.distanceTo(second)) / 2;
  }
}
