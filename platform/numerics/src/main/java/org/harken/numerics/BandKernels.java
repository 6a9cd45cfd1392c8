package org.harken.numerics;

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

  /** Returns each band's sum of squares over both ears of a tapered frame. */
  public float[] energy(float[] left, float[] right, float[] taper) {
    float[] energy = new float[left.length / taper.length];
    for (int n = 0; n < taper.length; n++) {
      float square = taper[n] * taper[n];
      for (int band = 0, at = n * energy.length; band < energy.length; band++, at++) {
        energy[band] += square * (left[at] * left[at] + right[at] * right[at]);
      }
    }
    return energy;
  }

  LagSums lagSums(int bands, float[] taper, int maxLag) {
    return new PlainLagSums(bands, taper, maxLag);
  }
}
