package org.harken.acoustics;

import java.util.List;
import org.harken.api.Ears;
import org.harken.api.Ratemap;
import org.harken.api.Weights;

/** Levels and sums of signals. */
public final class Mix {
  /** Dry sources are scaled to this RMS, in enrolment and in scenes. */
  public static final double STANDARD_RMS = 0.05;

  private Mix() {}

  /** Returns the root mean square, or 0 for no samples. */
  public static double rms(float[] signal) {
    double sum = 0;
    for (float sample : signal) {
      sum += sample * sample;
    }
    return Math.sqrt(sum / Math.max(1, signal.length));
  }

  /** Returns the root mean square over both ears. */
  public static double rms(Ears ears) {
    return Math.hypot(rms(ears.left()), rms(ears.right())) / Math.sqrt(2);
  }

  /** Returns the factor on amplitude for a gain in dB. */
  public static double gain(double decibels) {
    return Math.pow(10, decibels / 20);
  }

  /** Returns a copy at the standard level plus some dB. Silence stays silent. */
  public static float[] atLevel(float[] dry, double decibels) {
    double rms = rms(dry);
    float[] scaled = new float[dry.length];
    add(dry, rms == 0 ? 0 : STANDARD_RMS * gain(decibels) / rms, scaled, 0);
    return scaled;
  }

  /** Adds a signal times a gain to {@code sum}, from sample {@code at} and as far as it fits. */
  public static void add(float[] signal, double gain, float[] sum, int at) {
    int count = Math.min(signal.length, sum.length - at);
    float factor = (float) gain;
    for (int n = 0; n < count; n++) {
      sum[at + n] += factor * signal[n];
    }
  }

  /** Adds each ear in the same way. */
  public static void add(Ears ears, double gain, Ears sum, int at) {
    add(ears.left(), gain, sum.left(), at);
    add(ears.right(), gain, sum.right(), at);
  }

  /** Returns a copy times a gain. */
  public static Ears scaled(Ears ears, double gain) {
    Ears scaled = Ears.silence(ears.length());
    add(ears, gain, scaled, 0);
    return scaled;
  }

  /** Returns the sum of some signals, as long as the first. */
  public static Ears sum(List<Ears> parts) {
    Ears sum = Ears.silence(parts.get(0).length());
    parts.forEach(part -> add(part, 1, sum, 0));
    return sum;
  }

  /** Returns each bin's share of the power that belongs to the first of two ratemaps. */
  public static Weights share(Ratemap wanted, Ratemap rest) {
    float[][] share = new float[wanted.frames()][];
    for (int frame = 0; frame < share.length; frame++) {
      float[] levels = wanted.values()[frame];
      share[frame] = new float[levels.length];
      for (int band = 0; band < levels.length; band++) {
        share[frame][band] =
            (float) (1 / (1 + Math.exp(rest.values()[frame][band] - levels[band])));
      }
    }
    return new Weights(share);
  }
}
