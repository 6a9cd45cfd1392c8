package org.harken.io.audio;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The Kaiser-windowed sinc for one pair of rates, tabulated at the fractions of a sample. */
final class SincFilter {
  /** How far the filter reaches to each side, in samples of the lower rate. */
  private static final int REACH = 48;

  /** The half-amplitude point as a share of the lower Nyquist frequency. */
  private static final double CUTOFF = 0.98;

  /** About 80 dB of rejection. */
  private static final double KAISER_BETA = 7.9;

  /** Rows for each sample of the lower rate. Usual rates need fewer; odd ones blend two rows. */
  private static final int MOST_ROWS = 1024;

  private static final int MOST_KEPT = 64;

  /** A room has hundreds of responses at one rate, and a training plays voices at many speeds. */
  private static final Map<List<Integer>, SincFilter> KEPT = new ConcurrentHashMap<>();

  private final int to;
  private final float[][] rows;

  private SincFilter(int from, int to) {

    this.to = to;
    double narrowing = Math.min(1, (double) to / from);
    int fractions = to / BigInteger.valueOf(from).gcd(BigInteger.valueOf(to)).intValue();
    int steps = Math.min(fractions, (int) Math.ceil(MOST_ROWS * narrowing));
    int reach = 2 * (int) Math.ceil(REACH / narrowing / 2);
    rows = new float[steps + 1][];
    for (int step = 0; step <= steps; step++) {
      rows[step] = row(reach, (double) step / steps, CUTOFF * narrowing);
    }
  }

  static SincFilter between(int from, int to) {
    if (KEPT.size() > MOST_KEPT) {
      KEPT.clear();
    }
    return KEPT.computeIfAbsent(List.of(from, to), rates -> new SincFilter(from, to));
  }

  /** Returns how many input samples make one output. */
  int taps() {
    return rows[0].length;
  }

  /** Returns how many of those lie before the last one that is not after the output. */
  int history() {
    return taps() / 2 - 1;
  }

  /** Returns the signal at index {@code start + history() + fraction / to}. */
  float apply(float[] samples, int start, int fraction) {
    long position = (long) fraction * (rows.length - 1);
    int row = (int) (position / to);
    float blend = (float) (position % to) / to;
    float value = dot(rows[row], samples, start);
    return blend == 0 ? value : value + blend * (dot(rows[row + 1], samples, start) - value);
  }

  /** Four sums let the processor overlap its additions. The taps are a multiple of four. */
  private static float dot(float[] taps, float[] samples, int start) {
    float a = 0;
    float b = 0;
    float c = 0;
    float d = 0;
    for (int i = 0; i < taps.length - 3; i += 4) {
      a += taps[i] * samples[start + i];
      b += taps[i + 1] * samples[start + i + 1];
      c += taps[i + 2] * samples[start + i + 2];
      d += taps[i + 3] * samples[start + i + 3];
    }
    return (a + b) + (c + d);
  }

  private static float[] row(int reach, double fraction, double cutoff) {
    double[] taps = new double[2 * reach];
    double sum = 0;
    for (int i = 0; i < taps.length; i++) {
      double time = i - (reach - 1) - fraction;
      double angle = Math.PI * cutoff * time;
      double window = besselI0(KAISER_BETA * Math.sqrt(1 - time * time / reach / reach));
      taps[i] = window * (angle == 0 ? 1 : Math.sin(angle) / angle);
      sum += taps[i];
    }
    // Every row sums to one, so that a constant offset gains no ripple.
    float[] row = new float[taps.length];
    for (int i = 0; i < taps.length; i++) {
      row[i] = (float) (taps[i] / sum);
    }
    return row;
  }

  private static double besselI0(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-9 * sum; k++) {
      term *= x * x / (4.0 * k * k);
      sum += term;
    }
    return sum;
  }
}
