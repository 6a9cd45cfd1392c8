package org.harken.api;

import java.util.Arrays;

/**
 * A block of two-ear audio. Full scale is 1.
 *
 * @param left the left ear's samples
 * @param right as many samples of the right ear
 */
public record Ears(float[] left, float[] right) {
  /** Refuses ears of different lengths. */
  public Ears {
    if (left.length != right.length) {
      throw new HarkenException(
          "the left ear has " + left.length + " samples and the right " + right.length);
    }
  }

  /** Returns a block of zeros. */
  public static Ears silence(int length) {
    return new Ears(new float[length], new float[length]);
  }

  /** Returns the number of samples in each ear. */
  public int length() {
    return left.length;
  }

  /** Returns a copy of the samples from {@code from} up to {@code to}, with zeros past the end. */
  public Ears slice(int from, int to) {
    return new Ears(Arrays.copyOfRange(left, from, to), Arrays.copyOfRange(right, from, to));
  }
}
