package org.harken.api;

/**
 * A direction in the horizontal plane: 0 is ahead and +90 is left, as in SOFA and DCASE.
 *
 * @param degrees any finite angle, which is wrapped into (-180, 180]
 */
public record Azimuth(double degrees) {
  /** An answer this many degrees from the truth, or fewer, is right. */
  public static final double TOLERANCE = 5;

  /** Wraps the angle. */
  public Azimuth {
    if (!Double.isFinite(degrees)) {
      throw new IllegalArgumentException("an azimuth must be finite, not " + degrees);
    }
    // Adding zero turns -0 into 0, so that equal directions are equal records.
    degrees = (Math.abs(degrees) <= 180 ? degrees : Math.IEEEremainder(degrees, 360)) + 0.0;
    degrees = degrees == -180 ? 180 : degrees;
  }

  /** Returns this direction turned to the left. */
  public Azimuth plus(double turnDegrees) {
    return new Azimuth(degrees + turnDegrees);
  }

  /** Returns the angle between two directions, from 0 to 180 degrees. */
  public double distanceTo(Azimuth other) {
    return Math.abs(plus(-other.degrees).degrees);
  }

  /** Tells whether another direction is at most so many degrees away, allowing for rounding. */
  public boolean isWithin(double limitDegrees, Azimuth other) {
    return distanceTo(other) <= limitDegrees + 1e-9;
  }

  /** Returns the direction with front and back exchanged, which sounds nearly the same. */
  public Azimuth frontBackMirror() {
    return new Azimuth(180 - degrees);
  }

  /** Does the same for a direction in the room, which a head of some yaw hears. */
  public Azimuth mirrorInRoom(double yaw) {
    return plus(-yaw).frontBackMirror().plus(yaw);
  }
}
