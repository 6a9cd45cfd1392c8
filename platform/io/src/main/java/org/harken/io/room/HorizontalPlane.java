package org.harken.io.room;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harken.api.Azimuth;
import org.harken.api.HarkenException;

/** Picks, from measurements all round a head, one for each azimuth at ear height. */
final class HorizontalPlane {
  /** Loudspeakers in a room are seldom at exactly ear height. */
  private static final double MOST_DEGREES_OFF = 15;

  /** Uneven grids have few points on any one elevation. */
  private static final double THICKNESS_DEGREES = 2.5;

  private static final double SAME_AZIMUTH_DEGREES = 0.05;
  private static final double SAME_DISTANCE_SHARE = 0.03;

  /** Nearer than this, a head's cues change with distance. */
  private static final double NEAR_FIELD_METRES = 0.5;

  private static final double WIDE_GAP_DEGREES = 5;

  /** A measurement, with its index in the file. */
  record Point(int index, Azimuth azimuth, double degreesOff, double distance) {}

  private HorizontalPlane() {}

  /** Returns the chosen measurements in the order of the file. */
  static List<Point> choose(List<Vector> directions, String origin) {
    List<Point> plane = nearestToLevel(directions, origin);
    List<Point> ring =
        onePerAzimuth(isAtSeveralDistances(plane) ? atBestDistance(plane) : plane, origin);
    return ring.stream().sorted(Comparator.comparingInt(Point::index)).toList();
  }

  /** Returns the points of the plane, the most level first. */
  private static List<Point> nearestToLevel(List<Vector> directions, String origin) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < directions.size(); i++) {
      Vector direction = directions.get(i);
      double off = direction.degreesOffHorizontal();
      if (direction.length() > 0
          && Double.isFinite(direction.length())
          && off <= MOST_DEGREES_OFF) {
        points.add(new Point(i, direction.azimuth(), off, direction.length()));
      }
    }
    if (points.isEmpty()) {
      throw new HarkenException(
          "%s has no source within %s degrees of ear height; use a set that has the horizontal plane"
              .formatted(origin, (int) MOST_DEGREES_OFF));
    }
    points.sort(Comparator.comparingDouble(Point::degreesOff));
    double edge = points.get(0).degreesOff() + THICKNESS_DEGREES;
    return points.stream().filter(point -> point.degreesOff() <= edge).toList();
  }

  /** Loudspeakers that each stand at their own distance are one set, not several. */
  private static boolean isAtSeveralDistances(List<Point> points) {
    Map<Long, Point> byAzimuth = new HashMap<>();
    for (Point point : points) {
      long azimuth = Math.round(point.azimuth().degrees() / SAME_AZIMUTH_DEGREES);
      if (!isAt(byAzimuth.computeIfAbsent(azimuth, key -> point).distance(), point)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Keeps the distance that has the most points, and of those the farthest. Points at other
   * distances fill only its wide gaps.
   */
  private static List<Point> atBestDistance(List<Point> points) {
    Map<Long, List<Point>> byCentimetre =
        points.stream().collect(Collectors.groupingBy(point -> Math.round(100 * point.distance())));
    Comparator<List<Point>> bySize = Comparator.comparingInt(List::size);
    List<Point> best =
        Collections.max(
            byCentimetre.values(), bySize.thenComparingDouble(ring -> ring.get(0).distance()));
    double distance = best.get(0).distance();
    List<Point> kept =
        new ArrayList<>(points.stream().filter(point -> isAt(distance, point)).toList());
    TreeMap<Double, Point> ring = new TreeMap<>();
    kept.forEach(point -> ring.put(point.azimuth().degrees(), point));
    Comparator<Point> nearestToBest =
        Comparator.comparingDouble(point -> Math.abs(point.distance() - distance));
    for (Point point : points.stream().sorted(nearestToBest).toList()) {
      if (point.distance() >= NEAR_FIELD_METRES && fills(ring, point, WIDE_GAP_DEGREES)) {
        kept.add(point);
      }
    }
    return kept.stream().sorted(Comparator.comparingDouble(Point::degreesOff)).toList();
  }

  private static boolean isAt(double distance, Point point) {
    return Math.abs(point.distance() - distance) <= SAME_DISTANCE_SHARE * distance;
  }

  /** A point off the plane is kept only where it fills a gap wider than it is off. */
  private static List<Point> onePerAzimuth(List<Point> levelFirst, String origin) {
    TreeMap<Double, Point> ring = new TreeMap<>();
    for (Point point : levelFirst) {
      double gap =
          Math.max(SAME_AZIMUTH_DEGREES, point.degreesOff() - levelFirst.get(0).degreesOff());
      fills(ring, point, gap);
    }
    RoomSize.requireDirections(ring.size(), origin);
    return List.copyOf(ring.values());
  }

  /** Adds a point to a ring that has none within some degrees of it, and tells whether it did. */
  private static boolean fills(NavigableMap<Double, Point> ring, Point point, double gap) {
    double degrees = point.azimuth().degrees();
    boolean free =
        Stream.of(degrees - 360, degrees, degrees + 360)
            .allMatch(turn -> ring.subMap(turn - gap, turn + gap).isEmpty());
    if (free) {
      ring.put(degrees, point);
    }
    return free;
  }
}
