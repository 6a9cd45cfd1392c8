package org.harken.io.room;

import org.harken.api.Azimuth;

/** A position or direction in SOFA's axes: x ahead, y to the left, z up. */
record Vector(double x, double y, double z) {
  static final Vector ORIGIN = new Vector(0, 0, 0);
  static final Vector AHEAD = new Vector(1, 0, 0);
  static final Vector UP = new Vector(0, 0, 1);

  /** Takes angles in radians. */
  static Vector spherical(double azimuth, double elevation, double distance) {
    double level = distance * Math.cos(elevation);
    return new Vector(
        level * Math.cos(azimuth), level * Math.sin(azimuth), distance * Math.sin(elevation));
  }

  double length() {
    return Math.sqrt(dot(this));
  }

  /** Rounds to a millionth of a degree, so that a stored 30 comes back as 30. */
  Azimuth azimuth() {
    return new Azimuth(Math.rint(Math.toDegrees(Math.atan2(y, x)) * 1e6) / 1e6);
  }

  double degreesOffHorizontal() {
    return Math.abs(Math.toDegrees(elevation()));
  }

  /** Returns the direction of the same azimuth and length, so many degrees lower. */
  Vector lowered(double degrees) {
    return degrees == 0
        ? this
        : spherical(Math.atan2(y, x), elevation() - Math.toRadians(degrees), length());
  }

  private double elevation() {
    return Math.atan2(z, Math.hypot(x, y));
  }

  Vector plus(Vector other) {
    return new Vector(x + other.x, y + other.y, z + other.z);
  }

  Vector times(double factor) {
    return new Vector(x * factor, y * factor, z * factor);
  }

  Vector unit() {
    return times(1 / length());
  }

  double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  Vector cross(Vector other) {
    return new Vector(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }
}
