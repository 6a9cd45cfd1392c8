package org.harken.io.audio;

/** Finds the gaps in a track, from the time at which each of its frames is to be played. */
final class Timestamps {
  /** A decoded frame, with its start and length in seconds on the container's clock. */
  record Frame(double start, double seconds) {}

  /** Containers round their times, and Vorbis's stray by up to half a block. */
  private static final double JITTER_SECONDS = 0.05;

  /** A longer jump is another clock, such as the time since 1970. */
  private static final double LONGEST_GAP_SECONDS = 1e7;

  private final int rate;
  private double origin;
  private double tolerance;
  private double played;

  /**
   * Starts a track.
   *
   * @param origin the time on the container's clock that a player shows as 0, or NaN
   * @param exactStart whether other tracks must line up with it, to the sample
   */
  Timestamps(int rate, double origin, boolean exactStart) {
    this.rate = rate;
    this.origin = origin;
    tolerance = exactStart ? 0 : JITTER_SECONDS;
  }

  /** Takes the next frame, and returns how many samples are missing before it. */
  long gapBefore(Frame frame) {
    double late = frame.start() - origin - played;
    long gap = late > tolerance && late < LONGEST_GAP_SECONDS ? Math.round(late * rate) : 0;
    if (gap == 0 && !(Math.abs(late) <= JITTER_SECONDS)) {
      // A chained stream starts its clock anew. No audio is dropped for that.
      origin = frame.start() - played;
    }
    played += (double) gap / rate + frame.seconds();
    tolerance = JITTER_SECONDS;
    return gap;
  }
}
