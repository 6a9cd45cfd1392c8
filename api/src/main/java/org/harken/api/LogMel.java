package org.harken.api;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The features that most speaker networks take, as WeSpeaker's do: Kaldi's 80 log mel energies from
 * 20 Hz to 8 kHz, in Hamming frames of 25 ms every 10 ms, less their mean over time.
 */
public final class LogMel {
  /** The number of features in a frame. */
  public static final int BANDS = 80;

  private static final int FRAME = 400;
  private static final int HOP = 160;
  private static final int SIZE = 512;
  private static final double PRE_EMPHASIS = 0.97;
  private static final double LOWEST_HERTZ = 20;

  /** Kaldi reads 16-bit integers, and floors their energies at the precision of a float. */
  private static final double FLOOR = Math.ulp(1f) / Math.pow(32768, 2);

  private static final double[] TAPER =
      table(FRAME, n -> 0.54 - 0.46 * Math.cos(2 * Math.PI * n / (FRAME - 1)));
  private static final double[] COSINES = table(SIZE / 2, k -> Math.cos(2 * Math.PI * k / SIZE));
  private static final double[] SINES = table(SIZE / 2, k -> -Math.sin(2 * Math.PI * k / SIZE));

  /** Where each bin lies among the bands: 2.5 is midway between the peaks of bands 1 and 2. */
  private static final double[] PLACES =
      table(
          SIZE / 2,
          bin ->
              (BANDS + 1)
                  * (mel((double) bin * Voice.SAMPLE_RATE / SIZE) - mel(LOWEST_HERTZ))
                  / (mel(Voice.SAMPLE_RATE / 2.0) - mel(LOWEST_HERTZ)));

  private LogMel() {}

  /** Returns the features of samples at {@link Voice#SAMPLE_RATE}, indexed [frame][band]. */
  public static float[][] of(float[] samples) {
    float[][] frames = new float[samples.length < FRAME ? 0 : (samples.length - FRAME) / HOP + 1][];
    Arrays.setAll(frames, frame -> logEnergies(samples, frame * HOP));
    for (int band = 0; band < BANDS; band++) {
      double sum = 0;
      for (float[] frame : frames) {
        sum += frame[band];
      }
      for (float[] frame : frames) {
        frame[band] -= (float) (sum / frames.length);
      }
    }
    return frames;
  }

  private static float[] logEnergies(float[] samples, int start) {
    double offset = 0;
    for (int n = 0; n < FRAME; n++) {
      offset += samples[start + n] / (double) FRAME;
    }
    double[] real = new double[SIZE];
    double[] imaginary = new double[SIZE];
    for (int n = 0; n < FRAME; n++) {
      double before = samples[start + Math.max(0, n - 1)] - offset;
      real[Integer.reverse(n) >>> Integer.numberOfLeadingZeros(SIZE - 1)] =
          TAPER[n] * (samples[start + n] - offset - PRE_EMPHASIS * before);
    }
    transform(real, imaginary);
    double[] energies = new double[BANDS + 2];
    for (int bin = 1; bin < PLACES.length; bin++) {
      int below = (int) PLACES[bin];
      double power = real[bin] * real[bin] + imaginary[bin] * imaginary[bin];
      energies[below] += (below + 1 - PLACES[bin]) * power;
      energies[below + 1] += (PLACES[bin] - below) * power;
    }
    float[] logs = new float[BANDS];
    for (int band = 0; band < BANDS; band++) {
      logs[band] = (float) Math.log(Math.max(FLOOR, energies[band + 1]));
    }
    return logs;
  }

  /** A radix-2 FFT of input in bit-reversed order. The API may use no library. */
  private static void transform(double[] real, double[] imaginary) {
    for (int half = 1; half < SIZE; half *= 2) {
      for (int k = 0; k < half; k++) {
        double cosine = COSINES[k * SIZE / (2 * half)];
        double sine = SINES[k * SIZE / (2 * half)];
        for (int i = k; i < SIZE; i += 2 * half) {
          double x = cosine * real[i + half] - sine * imaginary[i + half];
          double y = cosine * imaginary[i + half] + sine * real[i + half];
          real[i + half] = real[i] - x;
          imaginary[i + half] = imaginary[i] - y;
          real[i] += x;
          imaginary[i] += y;
        }
      }
    }
  }

  private static double mel(double hertz) {
    return 1127 * Math.log1p(hertz / 700);
  }

  private static double[] table(int length, IntToDoubleFunction value) {
    return IntStream.range(0, length).mapToDouble(value).toArray();
  }
}
