package org.harken.numerics;

/**
 * The inner loops of the log-max model, in plain loops. They work on blocks of {@link #FRAMES}
 * frames, indexed {@code band * FRAMES + frame}, and on rows with a value for each of those frames.
 */
public class MixtureKernels {
  /** All the blocks of so many frames stay in the processor's cache. */
  public static final int FRAMES = 16;

  /** A pair of components with less responsibility than this for a frame is skipped. */
  static final float NEGLIGIBLE = 1e-6f;

  /** A score so far from the best adds nothing to a float. */
  private static final float HOPELESS = -20;

  static final float SQRT_2 = 1.4142135f;

  /** So many of the least hazards still have a product that fits a double. */
  private static final int BANDS_AT_ONCE = 8;

  MixtureKernels() {}

  /** Returns a normal tail for blocks of so many bands. */
  NormalTail normalTail(int bands) {
    return new PlainNormalTail(bands * FRAMES);
  }

  /** Adds to each frame's {@code sum} the log of the product over the bands of {@code a + b}. */
  public void addLogProducts(float[] a, float[] b, float[] sum) {
    for (int frame = 0; frame < FRAMES; frame++) {
      double product = 1;
      int power = 0;
      for (int at = frame; at < a.length; at += BANDS_AT_ONCE * FRAMES) {
        product *= product(a, b, at);
        power += Math.getExponent(product);
        product = mantissa(product);
      }
      sum[frame] += power * RowKernels.LN2 + logOfMantissa((float) product);
    }
  }

  private static double product(float[] a, float[] b, int from) {
    if (from + (BANDS_AT_ONCE - 1) * FRAMES < a.length) {
      return (two(a, b, from) * two(a, b, from + 2 * FRAMES))
          * (two(a, b, from + 4 * FRAMES) * two(a, b, from + 6 * FRAMES));
    }
    double product = 1;
    for (int at = from; at < a.length; at += FRAMES) {
      product *= a[at] + b[at];
    }
    return product;
  }

  private static double two(float[] a, float[] b, int at) {
    return (double) (a[at] + b[at]) * (a[at + FRAMES] + b[at + FRAMES]);
  }

  private static double mantissa(double value) {
    return Double.longBitsToDouble(
        (Double.doubleToRawLongBits(value) & ((1L << 52) - 1)) | Double.doubleToRawLongBits(1));
  }

  /** The series of artanh round √2, which is all that a float from 1 to 2 needs. */
  private static float logOfMantissa(float value) {
    float s = (value - SQRT_2) / (value + SQRT_2);
    float s2 = s * s;
    return RowKernels.LN2 / 2 + s * (2 + s2 * (2f / 3 + s2 * (2f / 5 + s2 * (2f / 7))));
  }

  /** Adds to each frame's {@code sum} the sum over the bands. */
  public void addSums(float[] block, float[] sum) {
    for (int frame = 0; frame < FRAMES; frame++) {
      float total = 0;
      for (int at = frame; at < block.length; at += FRAMES) {
        total += block[at];
      }
      sum[frame] += total;
    }
  }

  /** Turns each frame's scores into probabilities, and returns each frame's log-sum-exp. */
  public float[] softmax(float[][] scores) {
    float[] logSums = new float[FRAMES];
    for (int frame = 0; frame < FRAMES; frame++) {
      float max = scores[0][frame];
      for (float[] row : scores) {
        max = row[frame] > max ? row[frame] : max;
      }
      float sum = 0;
      for (float[] row : scores) {
        row[frame] = row[frame] < max + HOPELESS ? 0 : RowKernels.exp(row[frame] - max);
        sum += row[frame];
      }
      for (float[] row : scores) {
        row[frame] *= 1 / sum;
      }
      logSums[frame] = max + (float) Math.log(sum);
    }
    return logSums;
  }

  /**
   * Splits each frame's {@code weight} in the ratio of {@code a} to {@code b}, band by band, and
   * adds the parts to {@code shareOfA} and {@code shareOfB}.
   */
  public void addShares(float[] weight, float[] a, float[] b, float[] shareOfA, float[] shareOfB) {
    for (int frame = 0; frame < FRAMES; frame++) {
      float whole = weight[frame];
      for (int at = frame; whole >= NEGLIGIBLE && at < a.length; at += FRAMES) {
        float part = whole * (a[at] / (a[at] + b[at]));
        shareOfA[at] += part;
        shareOfB[at] += whole - part;
      }
    }
  }
}
