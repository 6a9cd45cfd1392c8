package org.harken.engine.stream;

/**
 * Takes a DC offset off one ear, step by step. A high-pass filter would bend the lowest bands of
 * every recording, so the running mean is taken off instead, and only once it stands out.
 */
final class OffsetRemover {
  /** An offset under this share of the signal's RMS is lost in the lowest band's own output. */
  private static final double NOTICEABLE = 0.1;

  private static final int REMEMBERED_STEPS = 20;

  private double mean;
  private double meanSquare;
  private int steps;
  private boolean active;

  /** Measures the next step. */
  void measure(float[] samples) {
    double sum = 0;
    double squares = 0;
    double total = 0;
    for (int n = 0; n < samples.length; n++) {
      // A tapered mean, so that a low note does not pass for an offset.
      double taper = (n + 0.5) * (samples.length - n - 0.5);
      sum += taper * samples[n];
      squares += taper * samples[n] * samples[n];
      total += taper;
    }
    steps = Math.min(steps + 1, REMEMBERED_STEPS);
    mean += (sum / total - mean) / steps;
    meanSquare += (squares / total - meanSquare) / steps;
    active |= mean * mean > NOTICEABLE * NOTICEABLE * meanSquare;
  }

  /** Changes some samples in place, by what has been measured. */
  void apply(float[] samples) {
    float offset = (float) mean;
    for (int n = 0; active && n < samples.length; n++) {
      samples[n] -= offset;
    }
  }
}
