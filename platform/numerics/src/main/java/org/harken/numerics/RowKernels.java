package org.harken.numerics;

/**
 * Products and functions of rows, in plain loops. A matrix is an array of rows, because the
 * compiler vectorises loops over separate arrays but not over offsets into one.
 */
public class RowKernels {
  /** Exponentials stop falling here, so that their products do not become slow denormals. */
  static final float LEAST_LOG = -60;

  static final float LN2 = 0.6931472f;

  /** Adding this to a small float rounds it, and leaves the integer in the low bits. */
  static final float ROUNDER = 0x1.8p23f;

  /** Beyond this the logistic function is 0 or 1, as far as a float of size 1 can tell. */
  private static final float SATURATED = 20;

  RowKernels() {}

  /** Sets {@code out} to {@code a · b}, with {@code bias} added to each row. */
  public void multiply(float[][] a, float[][] b, float[] bias, float[][] out) {
    int[] used = new int[b.length];
    for (int i = 0; i < a.length; i++) {
      float[] row = a[i];
      // Most outputs of a ReLU layer are zero, and add nothing.
      int count = 0;
      for (int k = 0; k < b.length; k++) {
        used[count] = k;
        count += row[k] == 0 ? 0 : 1;
      }
      System.arraycopy(bias, 0, out[i], 0, bias.length);
      int done = 0;
      for (; done + 4 <= count; done += 4) {
        addFour(row, used, done, b, out[i]);
      }
      for (; done < count; done++) {
        addScaled(row[used[done]], b[used[done]], out[i]);
      }
    }
  }

  /** Returns {@link #multiply} for a {@code b} and a bias that are used often, and never change. */
  Product prepared(float[][] b, float[] bias) {
    return (a, out) -> multiply(a, b, bias, out);
  }

  /** Does the same for rows of {@code a} that are mostly zeros. */
  Product preparedForSparse(float[][] b, float[] bias) {
    return prepared(b, bias);
  }

  private static void addFour(float[] scales, int[] used, int at, float[][] rows, float[] sum) {
    float s0 = scales[used[at]];
    float s1 = scales[used[at + 1]];
    float s2 = scales[used[at + 2]];
    float s3 = scales[used[at + 3]];
    float[] r0 = rows[used[at]];
    float[] r1 = rows[used[at + 1]];
    float[] r2 = rows[used[at + 2]];
    float[] r3 = rows[used[at + 3]];
    for (int j = 0; j < sum.length; j++) {
      sum[j] += s0 * r0[j] + s1 * r1[j] + s2 * r2[j] + s3 * r3[j];
    }
  }

  /** Sets {@code out} to the transpose of {@code a} times {@code b}. */
  void multiplyTransposed(float[][] a, float[][] b, float[][] out) {
    multiply(new Scratch().transposed(0, a), b, new float[b[0].length], out);
  }

  /** Adds the products of two rows, value by value, to {@code sum}. */
  void addProducts(float[] a, float[] b, float[] sum) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += a[j] * b[j];
    }
  }

  /** Sets {@code gradient} to zero wherever {@code output} is not positive. */
  void passWherePositive(float[] output, float[] gradient) {
    // An arithmetic step function, which the compiler vectorises as it would not a branch.
    for (int j = 0; j < gradient.length; j++) {
      gradient[j] *= Math.min(output[j] * 1e20f, 1f);
    }
  }

  /** Multiplies {@code gradient} by the logistic function's slope where it gave {@code output}. */
  void chainSigmoid(float[] output, float[] gradient) {
    for (int j = 0; j < gradient.length; j++) {
      gradient[j] *= output[j] * (1 - output[j]);
    }
  }

  /** Adds {@code scale} times {@code row} to {@code sum}. */
  public void addScaled(float scale, float[] row, float[] sum) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += scale * row[j];
    }
  }

  /** Sets another row, {@code out}, to {@code factor · row + offset}. */
  void scale(float[] row, float factor, float offset, float[] out) {
    for (int j = 0; j < out.length; j++) {
      out[j] = factor * row[j] + offset;
    }
  }

  /** Sets a third row, {@code out}, to the sums of two. */
  public void add(float[] a, float[] b, float[] out) {
    for (int j = 0; j < out.length; j++) {
      out[j] = a[j] + b[j];
    }
  }

  /** Returns the sum of the products of two rows. */
  public float dot(float[] a, float[] b) {
    float sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }

  /** Returns the sum of a row. */
  public float sum(float[] row) {
    float sum = 0;
    for (float value : row) {
      sum += value;
    }
    return sum;
  }

  /** Returns the largest value. */
  public float max(float[] row) {
    float max = row[0];
    for (float value : row) {
      max = Math.max(max, value);
    }
    return max;
  }

  /**
   * Sets another row, {@code out}, to the exponentials of {@code scale · (row - offset)}, and
   * returns their sum.
   */
  public float exp(float[] row, float offset, float scale, float[] out) {
    float sum = 0;
    for (int j = 0; j < row.length; j++) {
      out[j] = exp(scale * (row[j] - offset));
      sum += out[j];
    }
    return sum;
  }

  /** Returns 2^n times a Taylor series: all that a float needs, and cheaper than the JDK's. */
  static float exp(float value) {
    float x = value < LEAST_LOG ? LEAST_LOG : (value > -LEAST_LOG ? -LEAST_LOG : value);
    float rounded = x * (1 / LN2) + ROUNDER;
    float r = x - (rounded - ROUNDER) * LN2;
    float r2 = r * r;
    float series =
        (1 + r) + r2 * ((0.5f + r * (1f / 6)) + r2 * (1f / 24 + r * (1f / 120) + r2 * (1f / 720)));
    return series
        * Float.intBitsToFloat((Float.floatToRawIntBits(rounded) + Float.MAX_EXPONENT) << 23);
  }

  /** Turns scores into the logs of probabilities. {@code scratch} is a row of the same length. */
  public final void logSoftmax(float[] row, float[] scratch) {
    subtract(row, logSumExp(row, scratch));
  }

  final float logSumExp(float[] row, float[] scratch) {
    float max = max(row);
    return max + (float) Math.log(exp(row, max, 1, scratch));
  }

  /** Returns where the largest value is. */
  public final int indexOfMax(float[] row) {
    int best = 0;
    for (int j = 1; j < row.length; j++) {
      best = row[j] > row[best] ? j : best;
    }
    return best;
  }

  /** Takes an amount from each value. */
  public void subtract(float[] row, float amount) {
    for (int j = 0; j < row.length; j++) {
      row[j] -= amount;
    }
  }

  /** Sets {@code out} to {@code (row - mean) / deviation}. */
  void standardise(float[] row, float[] mean, float[] deviation, float[] out) {
    for (int j = 0; j < out.length; j++) {
      out[j] = (row[j] - mean[j]) / deviation[j];
    }
  }

  /** Sets negative values to zero. */
  void rectify(float[] row) {
    for (int j = 0; j < row.length; j++) {
      row[j] = Math.max(row[j], 0);
    }
  }

  /** Applies the logistic function. */
  public void sigmoid(float[] row) {
    // e^y - 1 for a 64th of -x, then doubled six times: loops that the compiler can vectorise.
    for (int j = 0; j < row.length; j++) {
      float y = Math.max(-SATURATED, Math.min(SATURATED, row[j])) * (-1f / 64);
      row[j] = y * (1 + y * (0.5f + y * (1f / 6 + y * (1f / 24 + y * (1f / 120)))));
    }
    for (int j = 0; j < row.length; j++) {
      float y = row[j] * (2 + row[j]);
      y *= 2 + y;
      y *= 2 + y;
      y *= 2 + y;
      y *= 2 + y;
      row[j] = 1 / (2 + y * (2 + y));
    }
  }
}
