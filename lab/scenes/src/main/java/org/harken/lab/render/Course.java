package org.harken.lab.render;

/** The direction of a source or of a head over time. */
@FunctionalInterface
public interface Course {
  /** A head that never turns. */
  Course AHEAD = fixed(0);

  /** Returns the degrees to the left at some seconds from the start. */
  double degreesAt(double seconds);

  /** Returns a course that stays in one place. */
  static Course fixed(double degrees) {
    return seconds -> degrees;
  }

  /**
   * Returns a steady movement between two times. It goes the way the numbers do: 0 to 360 is a
   * circle.
   */
  static Course sweep(double fromDegrees, double toDegrees, double start, double end) {
    return seconds ->
        fromDegrees
            + (toDegrees - fromDegrees)
                * Math.max(0, Math.min(1, (seconds - start) / (end - start)));
  }

  /** Returns this course as it seems to a turning head. */
  default Course seenFrom(Course head) {
    return seconds -> degreesAt(seconds) - head.degreesAt(seconds);
  }
}
