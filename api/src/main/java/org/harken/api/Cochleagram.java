package org.harken.api;

/**
 * Hair-cell output. The bands of one sample lie together, at {@code sample * bands + band}.
 *
 * @param bands the number of bands, lowest first
 * @param left the left ear's output
 * @param right the right ear's output
 */
public record Cochleagram(int bands, float[] left, float[] right) {
  /** Refuses arrays that do not hold the same whole number of samples. */
  public Cochleagram {
    if (bands < 1 || left.length != right.length || left.length % bands != 0) {
      throw new IllegalArgumentException(
          left.length + " and " + right.length + " values are not samples of " + bands + " bands");
    }
  }

  /** Returns a block of zeros. */
  public static Cochleagram silence(int bands, int length) {
    return new Cochleagram(bands, new float[bands * length], new float[bands * length]);
  }

  /** Returns the number of samples. */
  public int length() {
    return left.length / bands;
  }

  /** Returns the left ear's output in one band at one sample. */
  public float left(int sample, int band) {
    return left[sample * bands + band];
  }

  /** Returns the right ear's output in one band at one sample. */
  public float right(int sample, int band) {
    return right[sample * bands + band];
  }
}
