package org.harken.io.room;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.harken.io.Messages;

/** Works out where each sound was, as the listener faced it (AES69). */
final class SofaGeometry {
  /** One vector for each measurement and each emitter or receiver. */
  private interface Vectors {
    Vector at(int measurement, int part);
  }

  private static final String EMITTERS = "EmitterPosition";

  private final SofaFile file;
  private final int measurements;

  SofaGeometry(SofaFile file, int measurements) {
    this.file = file;
    this.measurements = measurements;
  }

  /** Returns the direction of each emitter in turn, for each measurement in turn. */
  List<Vector> directions(int emitters, boolean emittersArePlaced) {
    file.require("SourcePosition");
    IntFunction<Pose> listeners = poses("Listener");
    IntFunction<Pose> sources = poses("Source");
    Vectors offsets = emittersArePlaced ? parts(EMITTERS, emitters) : loneEmitter();
    List<Vector> directions = new ArrayList<>();
    for (int m = 0; m < measurements; m++) {
      Pose listener = listeners.apply(m);
      Pose source = sources.apply(m);
      for (int emitter = 0; emitter < emitters; emitter++) {
        directions.add(listener.toOwnAxes(source.toRoom(offsets.at(m, emitter))));
      }
    }
    return directions;
  }

  /** Tells whether the file says that its first receiver is the right ear. */
  boolean rightEarIsFirst() {
    String name = "ReceiverPosition";
    if (file.find(name).filter(ears -> ears.rank() > 1 && ears.length(0) == 2).isEmpty()) {
      return false;
    }
    Vectors ears = parts(name, 2);
    return ears.at(0, 0).y() < 0 && ears.at(0, 1).y() > 0;
  }

  /** Data with no axis for emitters may still have one that moves, or one for each measurement. */
  private Vectors loneEmitter() {
    int count =
        file.find(EMITTERS)
            .filter(
                emitters ->
                    emitters.rank() > 1
                        && emitters.length(1) == 3
                        && !emitters.attribute("Type").contains("harmonics"))
            .map(emitters -> emitters.length(0))
            .orElse(0);
    if (count != 1 && count != measurements) {
      return (m, part) -> Vector.ORIGIN;
    }
    Vectors positions = parts(EMITTERS, count);
    return (m, part) -> positions.at(m, m % count);
  }

  private IntFunction<Pose> poses(String who) {
    IntFunction<Vector> position = wholes(who + "Position", who + "Position", Vector.ORIGIN);
    IntFunction<Vector> view = wholes(who + "View", who + "View", Vector.AHEAD);
    IntFunction<Vector> up = wholes(who + "Up", who + "View", Vector.UP);
    return m -> Pose.of(position.apply(m), view.apply(m), up.apply(m));
  }

  /**
   * Reads a variable of shape [1 or M, 3], in its own coordinates or else those of {@code
   * described}.
   */
  private IntFunction<Vector> wholes(String name, String described, Vector fallback) {
    Variable variable = file.find(name).orElse(null);
    if (variable == null) {
      return m -> fallback;
    }
    double[] values = variable.values();
    if (values.length != 3
        && (values.length != 3 * measurements || variable.length(variable.rank() - 1) != 3)) {
      throw variable.wrongShape();
    }
    Coordinates coordinates =
        Coordinates.of(
            variable.attribute("Type").isEmpty()
                ? file.find(described).orElse(variable)
                : variable);
    // Writers leave the default up as it is when they give the view in angles.
    if (fallback.equals(Vector.UP) && Arrays.equals(values, new double[] {0, 0, 1})) {
      return m -> fallback;
    }
    if (!name.equals("ListenerPosition")) {
      coordinates.giveRadii(values, 1);
    }
    return m -> coordinates.vector(values, values.length == 3 ? 0 : 3 * m, 1);
  }

  /** Reads a variable of shape [parts, 3] or [parts, 3, 1 or M]. */
  private Vectors parts(String name, int parts) {
    Variable variable = file.require(name);
    double[] values = variable.values();
    int moments = values.length / (3 * parts);
    if (values.length != 3 * parts * moments || (moments != 1 && moments != measurements)) {
      throw variable.wrongShape();
    }
    Coordinates coordinates = Coordinates.of(variable);
    coordinates.giveRadii(values, moments);
    return (m, part) -> coordinates.vector(values, 3 * part * moments + m % moments, moments);
  }

  private enum Coordinates {
    CARTESIAN,
    DEGREES,
    RADIANS;

    static Coordinates of(Variable variable) {
      String units = variable.attribute("Units");
      String type = variable.attribute("Type");
      if (type.equals("spherical") || (type.isEmpty() && units.startsWith("deg"))) {
        return units.startsWith("rad") ? RADIANS : DEGREES;
      }
      if (!type.isEmpty() && !type.equals("cartesian")) {
        throw variable.unsupported(
            "is of type '" + Messages.excerpt(type) + "', not cartesian or spherical");
      }
      return CARTESIAN;
    }

    /**
     * Some sets give directions as angles at a distance of 0. Without any angle, 0 is the origin.
     */
    void giveRadii(double[] values, int stride) {
      IntPredicate isRadius = i -> i / stride % 3 == 2;
      if (this != CARTESIAN
          && IntStream.range(0, values.length)
              .filter(isRadius.negate())
              .anyMatch(i -> values[i] != 0)) {
        Arrays.setAll(values, i -> isRadius.test(i) && values[i] == 0 ? 1 : values[i]);
      }
    }

    Vector vector(double[] values, int at, int stride) {
      double a = values[at];
      double b = values[at + stride];
      double c = values[at + 2 * stride];
      return switch (this) {
        case CARTESIAN -> new Vector(a, b, c);
        case DEGREES -> Vector.spherical(Math.toRadians(a), Math.toRadians(b), c);
        case RADIANS -> Vector.spherical(a, b, c);
      };
    }
  }
}
