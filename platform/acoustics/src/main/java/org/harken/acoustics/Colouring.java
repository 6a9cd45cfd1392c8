package org.harken.acoustics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A smooth frequency response: peaks and dips in a row. */
public record Colouring(List<Peak> peaks) {
  public static final Colouring NONE = new Colouring(List.of());

  /**
   * One peaking filter, after R. Bristow-Johnson's equaliser formulae.
   *
   * @param frequency its centre, as a share of the sample rate
   */
  public record Peak(double frequency, double quality, double decibels) {
    /** Returns b0, b2, a1 and a2; b1 equals a1. */
    double[] coefficients() {
      double angle = 2 * Math.PI * Math.min(frequency, 0.47);
      double width = Math.sin(angle) / (2 * quality);
      double height = Mix.gain(decibels / 2);
      double a0 = 1 + width / height;
      return new double[] {
        (1 + width * height) / a0,
        (1 - width * height) / a0,
        -2 * Math.cos(angle) / a0,
        (1 - width / height) / a0
      };
    }
  }

  /** Returns broad peaks, spread from low to high, whose heights have the given deviation in dB. */
  public static Colouring random(Dice dice, int rate, double deviation) {
    List<Peak> peaks = new ArrayList<>();
    for (double hertz : new double[] {130, 600, 2200, 5500}) {
      double centre = hertz * dice.scaleBetween(0.6, 1.5);
      peaks.add(new Peak(centre / rate, dice.scaleBetween(0.4, 1.5), dice.normal(deviation)));
    }
    return new Colouring(peaks);
  }

  public Colouring plus(Peak peak) {
    return new Colouring(Stream.concat(peaks.stream(), Stream.of(peak)).toList());
  }

  /** Filters a signal in place, and returns it. */
  public float[] apply(float[] signal) {
    // Each filter waits on its own last output, so two in one loop take no longer than one.
    for (int i = 0; i < peaks.size(); i += 2) {
      double[] second =
          i + 1 < peaks.size() ? peaks.get(i + 1).coefficients() : new double[] {1, 0, 0, 0};
      filter(signal, peaks.get(i).coefficients(), second);
    }
    return signal;
  }

  private static void filter(float[] signal, double[] p, double[] q) {
    double p1 = 0, p2 = 0, q1 = 0, q2 = 0;
    for (int n = 0; n < signal.length; n++) {
      // The offset keeps a decay in silence from becoming slow denormals.
      double in = signal[n] + 1e-20;
      double between = p[0] * in + p1;
      p1 = (p[2] * in + p2) - p[2] * between;
      p2 = p[1] * in - p[3] * between;
      double out = q[0] * between + q1;
      q1 = (q[2] * between + q2) - q[2] * out;
      q2 = q[1] * between - q[3] * out;
      signal[n] = (float) out;
    }
  }
}
