package org.harken.acoustics;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.harken.api.Azimuth;

/** Random directions. None of them prefers the front to the back. */
public final class Directions {
  private static final double LEAST_SEPARATION = 10;

  private Directions() {}

  public static Azimuth onGrid(Dice dice) {
    return Head.GRID.azimuth(dice.from(0, Head.GRID.size() - 1));
  }

  /** Returns a place for one more source. */
  public static Azimuth apartFrom(List<Azimuth> taken, Dice dice) {
    while (true) {
      Azimuth azimuth = onGrid(dice);
      // Sources tend to gather on one side of a listener, and near ones are the harder to part.
      boolean kept = taken.isEmpty() || azimuth.distanceTo(taken.get(0)) <= 90 || dice.chance(0.5);
      if (kept && taken.stream().allMatch(other -> azimuth.distanceTo(other) >= LEAST_SEPARATION)) {
        return azimuth;
      }
    }
  }

  /** Returns a horizontal direction that stands for one from anywhere, above and below too. */
  public static Azimuth onSphere(Dice dice) {
    // By Archimedes' hat-box theorem, the part along the axis of the ears is uniform.
    Azimuth lateral = new Azimuth(Math.toDegrees(Math.asin(dice.between(-1, 1))));
    return dice.chance(0.5) ? lateral : lateral.frontBackMirror();
  }

  /** Returns the horizontal direction that delays the ears as one at some elevation does. */
  public static Azimuth raised(Azimuth azimuth, double elevation) {
    double radians = Math.toRadians(azimuth.degrees());
    double lateral =
        Math.toDegrees(Math.asin(Math.sin(radians) * Math.cos(Math.toRadians(elevation))));
    return Math.cos(radians) >= 0 ? new Azimuth(lateral) : new Azimuth(lateral).frontBackMirror();
  }

  /** Returns the directions of a noise field: a sphere, a ring, an arc or some loudspeakers. */
  public static Supplier<Azimuth> field(Dice dice) {
    Azimuth middle = onGrid(dice);
    double width = dice.chance(0.5) ? 360 : dice.between(120, 240);
    int count = dice.chance(0.5) ? dice.from(5, 16) : Head.GRID.size();
    double scattered = dice.oneOf(List.of(0.0, 0.2, 0.4, 1.0));
    return () ->
        dice.chance(scattered)
            ? onSphere(dice)
            : middle.plus(width * (dice.from(1, count) / (double) count - 0.5));
  }

  /**
   * Returns the path, in seconds, of a source that walks round the head and may stop or go back.
   */
  public static DoubleFunction<Azimuth> walk(Azimuth start, double seconds, Dice dice) {
    double speed = (dice.chance(0.5) ? 1 : -1) * dice.scaleBetween(5, 70);
    double from = dice.chance(0.7) ? 0 : dice.between(0, seconds / 2);
    double change = dice.between(from, 2 * seconds);
    double later = speed * dice.oneOf(List.of(1.0, 0.0, -1.0));
    return time ->
        start.plus(
            speed * Math.max(0, Math.min(time, change) - from)
                + later * Math.max(0, time - change));
  }
}
