package org.harken.numerics;

/**
 * The discrete Fourier transform of one size, a power of two. It is here so that a stage's bundle
 * needs no other library. Any number of threads may share it.
 */
public final class Fourier {
  private final int size;

  /** The factors of the pass that joins transforms of length n are at n to 2n. */
  private final float[] cosines;

  private final float[] sines;

  /** Prepares for a size of 2 or more. */
  public Fourier(int size) {
    if (size < 2 || Integer.bitCount(size) != 1) {
      throw new IllegalArgumentException(size + " is no power of two");
    }
    this.size = size;
    cosines = new float[size];
    sines = new float[size];
    for (int i = 1; i < size; i++) {
      int half = Integer.highestOneBit(i);
      cosines[i] = (float) Math.cos(Math.PI * (i - half) / half);
      sines[i] = (float) -Math.sin(Math.PI * (i - half) / half);
    }
  }

  /** Transforms in place. With the parts exchanged it gives the inverse, times the size. */
  public void transform(float[] real, float[] imaginary) {
    reorder(real);
    reorder(imaginary);
    for (int half = 1; half < size; half *= 2) {
      for (int start = 0; start < size; start += 2 * half) {
        for (int k = half, i = start; k < 2 * half; k++, i++) {
          float x = cosines[k] * real[i + half] - sines[k] * imaginary[i + half];
          float y = cosines[k] * imaginary[i + half] + sines[k] * real[i + half];
          real[i + half] = real[i] - x;
          imaginary[i + half] = imaginary[i] - y;
          real[i] += x;
          imaginary[i] += y;
        }
      }
    }
  }

  private void reorder(float[] values) {
    int shift = Integer.numberOfLeadingZeros(size - 1);
    for (int i = 0; i < size; i++) {
      int reversed = Integer.reverse(i) >>> shift;
      if (reversed > i) {
        float value = values[i];
        values[i] = values[reversed];
        values[reversed] = value;
      }
    }
  }
}
