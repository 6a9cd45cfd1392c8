package org.harken.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.harken.api.Cochleagram;
import org.harken.api.Ears;
import org.harken.api.Layout;

/** Seeded sounds with known properties, for testing one stage alone. */
public final class Signals {
  private static final int RATE = 16_000;
  private static final int BANDS = 32;
  private static final double LEVEL = 0.1;

  private Signals() {}

  /** Returns the default front end's layout: 16 kHz, 32 bands, frames of 20 ms every 10 ms. */
  public static Layout layout() {
    List<Double> centres = new ArrayList<>();
    for (int band = 0; band < BANDS; band++) {
      // Even steps in ERB rate are even ratios of the bandwidth.
      double width = erb(80) * Math.pow(erb(8000) / erb(80), band / (BANDS - 1.0));
      centres.add((width / erb(0) - 1) / 0.00437);
    }
    return Layout.of(RATE, centres, RATE / 50, RATE / 100);
  }

  /** Returns a sine of amplitude 0.1. */
  public static float[] tone(double hertz, int sampleRate, int length) {
    float[] tone = new float[length];
    for (int n = 0; n < length; n++) {
      tone[n] = (float) (LEVEL * Math.sin(2 * Math.PI * hertz * n / sampleRate));
    }
    return tone;
  }

  /** Returns white Gaussian noise of deviation 0.1. */
  public static float[] noise(long seed, int length) {
    Random random = new Random(seed);
    float[] noise = new float[length];
    for (int n = 0; n < length; n++) {
      noise[n] = (float) (LEVEL * random.nextGaussian());
    }
    return noise;
  }

  /**
   * Returns a sound from one side. Positive differences put it on the left.
   *
   * @param sound what the nearer ear hears
   * @param lead the samples by which the left ear is earlier
   * @param decibels by which the left ear is louder
   */
  public static Ears lateral(float[] sound, int lead, double decibels) {
    return new Ears(farther(sound, -lead, -decibels), farther(sound, lead, decibels));
  }

  private static float[] farther(float[] sound, int lag, double loss) {
    int delay = Math.max(0, lag);
    float gain = (float) Math.pow(10, -Math.max(0, loss) / 20);
    float[] ear = new float[sound.length];
    for (int n = delay; n < sound.length; n++) {
      ear[n] = gain * sound[n - delay];
    }
    return ear;
  }

  /** Returns rough hair-cell output: one resonator for each band, then half-wave rectification. */
  public static Cochleagram cochleagram(Layout layout, Ears ears) {
    return new Cochleagram(
        layout.bands(), hairCells(layout, ears.left()), hairCells(layout, ears.right()));
  }

  private static float[] hairCells(Layout layout, float[] ear) {
    float[] cells = new float[ear.length * layout.bands()];
    for (int band = 0; band < layout.bands(); band++) {
      double centre = layout.centres().get(band);
      double radius = Math.exp(-Math.PI * erb(centre) / layout.sampleRate());
      double cosine = radius * Math.cos(2 * Math.PI * centre / layout.sampleRate());
      double sine = radius * Math.sin(2 * Math.PI * centre / layout.sampleRate());
      double real = 0;
      double imaginary = 0;
      for (int n = 0; n < ear.length; n++) {
        double next = cosine * real - sine * imaginary + (1 - radius) * ear[n];
        imaginary = sine * real + cosine * imaginary;
        real = next;
        cells[n * layout.bands() + band] = (float) Math.max(0, 2 * real);
      }
    }
    return cells;
  }

  /** The width of the auditory filter at a frequency (Glasberg and Moore, 1990). */
  private static double erb(double hertz) {
    return 24.7 * (1 + 0.00437 * hertz);
  }
}
