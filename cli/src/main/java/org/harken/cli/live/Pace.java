package org.harken.cli.live;

import java.util.concurrent.locks.LockSupport;

/**
 * Holds each step of a file back until its time has come, so that the file plays at its own speed.
 */
public final class Pace {
  /** A longer wait is a gap in the recording, which nobody wants to sit through. */
  private static final double LONGEST_WAIT_SECONDS = 1;

  private double start = Double.NaN;

  /** Waits until so many seconds into the recording. */
  public void waitFor(double time) {
    double now = System.nanoTime() / 1e9;
    if (!(start + time - now < LONGEST_WAIT_SECONDS)) {
      start = now - time;
    }
    LockSupport.parkNanos((long) (1e9 * (start + time - now)));
  }
}
