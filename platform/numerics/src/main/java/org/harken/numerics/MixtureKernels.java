package org.harken.numerics;

import java.util.Arrays;

/** The inner loops of the log-max model, in plain loops. Each row runs over the frames. */
public class MixtureKernels {
  /** Rows whose length is a multiple of this are the fastest. */
  public static final int ROW_MULTIPLE = 16;

  /** A pair of components with less responsibility than this for a frame is skipped. */
  static final float NEGLIGIBLE = 1e-6f;

  static final float LOG_SQRT_2PI = 0.9189385f;

  /**
   * Mills' ratio, the normal tail over the density, is t·p(t) with t = 1/(1 + |z|/4). These are p's
   * coefficients, highest first: a least-squares fit with a relative error below 3e-6 for all z.
   */
  static final float M8 = 0.00522334f,
      M7 = -0.12247411f,
      M6 = 0.2594185f,
      M5 = -0.024706792f,
      M4 = 0.20659365f,
      M3 = 0.19408008f,
      M2 = 0.23520148f,
      M1 = 0.24997424f,
      M0 = 0.25000006f;

  MixtureKernels() {}

  /**
   * For a normal distribution at each of {@code values}, sets {@code hazard} to the density over
   * the distribution function, and {@code logCdf} to the log of the latter.
   */
  public void normalTail(
      float[] values, float mean, float deviation, float[] hazard, float[] logCdf) {
    for (int i = 0; i < values.length; i++) {
      float z = (values[i] - mean) / deviation;
      float t = 1 / (1 + Math.abs(z) / 4);
      float mills = (((M8 * t + M7) * t + M6) * t + M5) * t + M4;
      mills = ((((mills * t + M3) * t + M2) * t + M1) * t + M0) * t;
      float logDensity = -0.5f * z * z - LOG_SQRT_2PI;
      if (z < 0) {
        hazard[i] = 1 / (mills * deviation);
        logCdf[i] = logDensity + (float) Math.log(mills);
      } else {
        float density = RowKernels.exp(logDensity);
        float cdf = 1 - density * mills;
        hazard[i] = density / (cdf * deviation);
        logCdf[i] = (float) Math.log(cdf);
      }
    }
  }

  /** Sets {@code out} to the log of the product over rows of {@code a + b}. */
  public void logProductOfSums(float[][] a, float[][] b, float[] out) {
    double[] product = new double[out.length];
    Arrays.fill(product, 1);
    Arrays.fill(out, 0);
    for (int row = 0; row < a.length; row++) {
      float[] first = a[row];
      float[] second = b[row];
      for (int i = 0; i < product.length; i++) {
        product[i] *= first[i] + second[i];
      }
      // Eight of the least hazards still fit a double.
      for (int i = 0; row % 8 == 7 && i < product.length; i++) {
        int power = Math.getExponent(product[i]);
        out[i] += power;
        product[i] *= Double.longBitsToDouble((long) (Double.MAX_EXPONENT - power) << 52);
      }
    }
    for (int i = 0; i < product.length; i++) {
      out[i] = (float) (out[i] * Math.log(2) + Math.log(product[i]));
    }
  }

  /** Turns each column of scores into probabilities, and returns each one's log-sum-exp. */
  public float[] softmaxColumns(float[][] scores) {
    float[] max = scores[0].clone();
    for (float[] row : scores) {
      for (int i = 0; i < max.length; i++) {
        max[i] = Math.max(max[i], row[i]);
      }
    }
    float[] sum = new float[max.length];
    for (float[] row : scores) {
      for (int i = 0; i < max.length; i++) {
        row[i] -= max[i];
      }
      exp(row);
      for (int i = 0; i < max.length; i++) {
        sum[i] += row[i];
      }
    }
    for (float[] row : scores) {
      for (int i = 0; i < max.length; i++) {
        row[i] /= sum[i];
      }
    }
    for (int i = 0; i < max.length; i++) {
      max[i] += (float) Math.log(sum[i]);
    }
    return max;
  }

  void exp(float[] row) {
    for (int i = 0; i < row.length; i++) {
      row[i] = row[i] < -20 ? 0 : RowKernels.exp(row[i]);
    }
  }

  /**
   * Splits each frame's {@code weight} in the ratio of {@code a} to {@code b}, row by row, and adds
   * the parts to {@code shareOfA} and {@code shareOfB}.
   */
  public void addShares(
      float[] weight, float[][] a, float[][] b, float[][] shareOfA, float[][] shareOfB) {
    for (int i = 0; i < weight.length; i++) {
      for (int row = 0; weight[i] >= NEGLIGIBLE && row < a.length; row++) {
        float part = weight[i] * (a[row][i] / (a[row][i] + b[row][i]));
        shareOfA[row][i] += part;
        shareOfB[row][i] += weight[i] - part;
      }
    }
  }
}
