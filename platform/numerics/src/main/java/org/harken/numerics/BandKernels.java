package org.harken.numerics;

import java.util.Arrays;

/** Filters and correlations in plain loops. Signals are indexed {@code sample * bands + band}. */
public class BandKernels {
  /** Added to the input of a recursive filter, so that silence does not decay into denormals. */
  static final float HUM = 1e-18f;

  /** Taken off before rectifying, so that the hum comes out as exact zeros. */
  static final float GATE = 1e-15f;

  /** The same for an integrator, whose output is squared later and so needs more. */
  static final float LEAK_HUM = 1e-14f;

  /** A frame is correlated in so many stretches at once, which makes the inner loop long. */
  private static final int STRETCHES = 16;

  BandKernels() {}

  /** Filters {@code input} through each band's resonators and keeps the positive half-waves. */
  public void resonateAndRectify(Resonators filters, float[][] state, float[] input, float[] out) {
    int bands = filters.bands();
    for (int band = 0; band < bands; band++) {
      float real = filters.poleReal()[band];
      float imaginary = filters.poleImaginary()[band];
      float gain = filters.gain()[band];
      float r0 = state[0][band], i0 = state[1][band], r1 = state[2][band], i1 = state[3][band];
      float r2 = state[4][band], i2 = state[5][band], r3 = state[6][band], i3 = state[7][band];
      for (int n = 0; n < input.length; n++) {
        float next = real * r0 - imaginary * i0 + (input[n] + HUM);
        i0 = real * i0 + imaginary * r0;
        r0 = next;
        next = real * r1 - imaginary * i1 + r0;
        i1 = real * i1 + imaginary * r1 + i0;
        r1 = next;
        next = real * r2 - imaginary * i2 + r1;
        i2 = real * i2 + imaginary * r2 + i1;
        r2 = next;
        next = real * r3 - imaginary * i3 + r2;
        i3 = real * i3 + imaginary * r3 + i2;
        r3 = next;
        float wave = r3 * gain - GATE;
        out[n * bands + band] = 0.5f * (wave + Math.abs(wave));
      }
      float[] last = {r0, i0, r1, i1, r2, i2, r3, i3};
      for (int part = 0; part < last.length; part++) {
        state[part][band] = last[part];
      }
    }
  }

  /** Smooths each band with a one-pole filter of unit gain. {@code state} has a value per band. */
  public void leakyIntegrate(float[] signal, float decay, float[] state, float[] out) {
    for (int at = 0; at < signal.length; at += state.length) {
      for (int band = 0; band < state.length; band++) {
        state[band] = decay * state[band] + ((1 - decay) * signal[at + band] + LEAK_HUM);
        out[at + band] = state[band];
      }
    }
  }

  /**
   * Multiplies a frame by a window, writes it to {@code out} after {@code margin} samples, and sets
   * {@code energy} to each band's sum of squares.
   */
  public void window(float[] frame, float[] window, int margin, float[] out, float[] energy) {
    int bands = energy.length;
    Arrays.fill(energy, 0);
    for (int n = 0; n < window.length; n++) {
      for (int band = 0; band < bands; band++) {
        float value = frame[n * bands + band] * window[n];
        out[(n + margin) * bands + band] = value;
        energy[band] += value * value;
      }
    }
  }

  /**
   * Sets {@code out[k][band]} to the sum over n of {@code padded[n + k] · other[n]}. The first
   * signal is longer than the other by one sample less than there are lags.
   */
  public void correlate(float[] padded, float[] other, float[][] out) {
    int bands = out[0].length;
    int samples = other.length / bands;
    int stretch = 4 * ((samples + 4 * STRETCHES - 1) / (4 * STRETCHES));
    float[][] delayed = sideBySide(padded, bands, stretch, stretch + out.length - 1);
    float[][] steady = sideBySide(other, bands, stretch, stretch);
    float[] sums = new float[STRETCHES * bands];
    for (int lag = 0; lag < out.length; lag++) {
      Arrays.fill(sums, 0);
      for (int n = 0; n < stretch; n += 4) {
        addFourProducts(delayed, n + lag, steady, n, sums);
      }
      for (int band = 0; band < bands; band++) {
        float sum = 0;
        for (int part = 0; part < STRETCHES; part++) {
          sum += sums[part * bands + band];
        }
        out[lag][band] = sum;
      }
    }
  }

  /**
   * Returns rows of which the nth holds sample n of each stretch of a signal. A delay is then
   * another row, not an offset, and the compiler can vectorise the products.
   */
  private static float[][] sideBySide(float[] signal, int bands, int stretch, int count) {
    float[][] rows = new float[count][];
    for (int n = 0; n < count; n++) {
      rows[n] = new float[STRETCHES * bands];
      for (int part = 0; part < STRETCHES; part++) {
        int from = (part * stretch + n) * bands;
        if (from < signal.length) {
          System.arraycopy(signal, from, rows[n], part * bands, bands);
        }
      }
    }
    return rows;
  }

  private static void addFourProducts(float[][] a, int atA, float[][] b, int atB, float[] sums) {
    float[] a0 = a[atA], a1 = a[atA + 1], a2 = a[atA + 2], a3 = a[atA + 3];
    float[] b0 = b[atB], b1 = b[atB + 1], b2 = b[atB + 2], b3 = b[atB + 3];
    for (int j = 0; j < sums.length; j++) {
      sums[j] += a0[j] * b0[j] + a1[j] * b1[j] + a2[j] * b2[j] + a3[j] * b3[j];
    }
  }
}
