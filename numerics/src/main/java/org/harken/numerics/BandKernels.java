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
    for (int band = 0; band < bands; band++) {
      // The last six overlap those before; fewer than six in all are summed one by one.
      for (int lag = 0; out.length >= 6 && lag < out.length; lag += 6) {
        correlateSixLags(padded, other, out, band, Math.min(lag, out.length - 6));
      }
      for (int lag = 0; out.length < 6 && lag < out.length; lag++) {
        float sum = 0;
        for (int at = band; at < other.length; at += bands) {
          sum += padded[at + lag * bands] * other[at];
        }
        out[lag][band] = sum;
      }
    }
  }

  /** The delayed samples slide through registers, so each step loads two values for six sums. */
  private static void correlateSixLags(
      float[] padded, float[] other, float[][] out, int band, int lag) {
    int bands = out[0].length;
    int first = lag * bands + band;
    float d0 = padded[first], d1 = padded[first + bands], d2 = padded[first + 2 * bands];
    float d3 = padded[first + 3 * bands], d4 = padded[first + 4 * bands];
    float s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0;
    int ahead = (lag + 5) * bands;
    for (int at = band; at < other.length; at += bands) {
      float x = other[at];
      float d5 = padded[at + ahead];
      s0 += d0 * x;
      s1 += d1 * x;
      s2 += d2 * x;
      s3 += d3 * x;
      s4 += d4 * x;
      s5 += d5 * x;
      d0 = d1;
      d1 = d2;
      d2 = d3;
      d3 = d4;
      d4 = d5;
    }
    float[] sums = {s0, s1, s2, s3, s4, s5};
    for (int i = 0; i < sums.length; i++) {
      out[lag + i][band] = sums[i];
    }
  }
}
