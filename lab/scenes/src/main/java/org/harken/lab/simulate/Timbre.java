package org.harken.lab.simulate;

import org.harken.acoustics.Dice;
import org.harken.acoustics.Mix;

/** One period of a harmonic wave, as a table. */
record Timbre(float[] period) {
  private static final int SIZE = 1024;
  private static final float[] SINE = new float[SIZE];

  static {
    for (int n = 0; n < SIZE; n++) {
      SINE[n] = (float) Math.sin(2 * Math.PI * n / SIZE);
    }
  }

  static final Timbre PURE = new Timbre(SINE);

  /** Returns a wave of up to so many harmonics, which fall off at a random slope. */
  static Timbre random(int mostHarmonics, Dice dice) {
    float[] period = new float[SIZE];
    double slope = dice.between(0.3, 2.5);
    int stride = dice.chance(0.25) ? 2 : 1;
    for (int harmonic = 1;
        harmonic <= Math.max(1, Math.min(40, mostHarmonics));
        harmonic += stride) {
      float height = (float) (Mix.gain(dice.normal(5)) * Math.pow(harmonic, -slope));
      add(harmonic, height, period);
    }
    return new Timbre(period);
  }

  /** Returns a wave whose harmonics are as strong as those of one recorded period. */
  static Timbre of(float[] samples) {
    float[] period = new float[SIZE];
    for (int harmonic = 1; 2 * harmonic < samples.length; harmonic++) {
      float sine = 0;
      float cosine = 0;
      for (int n = 0; n < samples.length; n++) {
        double cycles = (double) n * harmonic / samples.length;
        sine += samples[n] * PURE.at(cycles);
        cosine += samples[n] * PURE.at(cycles + 0.25);
      }
      float height = 2 * (float) Math.hypot(sine, cosine) / samples.length;
      add(harmonic, height, period);
    }
    return new Timbre(period);
  }

  private static void add(int harmonic, float height, float[] period) {
    for (int n = 0; n < SIZE; n++) {
      period[n] += height * SINE[n * harmonic % SIZE];
    }
  }

  /** Returns the wave after so many cycles, which must not be negative. */
  float at(double cycles) {
    double place = cycles * SIZE;
    long whole = (long) place;
    float before = period[(int) (whole & (SIZE - 1))];
    return before + (float) (place - whole) * (period[(int) ((whole + 1) & (SIZE - 1))] - before);
  }
}
