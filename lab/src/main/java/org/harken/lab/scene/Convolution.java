package org.harken.lab.scene;

import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.harken.api.Ears;

/** Plays a dry sound through a two-ear impulse response, by overlap-add. */
public final class Convolution {
  private Convolution() {}

  /** Returns the whole result, with the response's tail. */
  public static Ears of(float[] dry, Ears response) {
    int length = Math.max(0, dry.length + response.length() - 1);
    int size = Integer.highestOneBit(Math.max(2, Math.min(length, 3 * response.length())) - 1) * 2;
    size = Math.max(size, 2 * Integer.highestOneBit(response.length()));
    int step = size - response.length() + 1;
    // The ears are the real and imaginary part of one filter, so one transform serves both.
    double[][] filter = {
      part(response.left(), 0, size, size), part(response.right(), 0, size, size)
    };
    transform(filter, TransformType.FORWARD);
    Ears out = Ears.silence(length);
    for (int from = 0; from < dry.length; from += step) {
      double[][] block = {part(dry, from, step, size), new double[size]};
      transform(block, TransformType.FORWARD);
      multiply(block, filter);
      transform(block, TransformType.INVERSE);
      for (int n = 0; n < Math.min(size, length - from); n++) {
        out.left()[from + n] += (float) block[0][n];
        out.right()[from + n] += (float) block[1][n];
      }
    }
    return out;
  }

  private static double[] part(float[] signal, int from, int count, int size) {
    double[] part = new double[size];
    for (int n = 0; n < Math.min(count, signal.length - from); n++) {
      part[n] = signal[from + n];
    }
    return part;
  }

  private static void multiply(double[][] block, double[][] filter) {
    for (int k = 0; k < block[0].length; k++) {
      double real = block[0][k] * filter[0][k] - block[1][k] * filter[1][k];
      block[1][k] = block[0][k] * filter[1][k] + block[1][k] * filter[0][k];
      block[0][k] = real;
    }
  }

  private static void transform(double[][] signal, TransformType direction) {
    FastFourierTransformer.transformInPlace(signal, DftNormalization.STANDARD, direction);
  }
}
