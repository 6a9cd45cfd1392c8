package org.harken.numerics;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.harken.numerics.Simd.FLOATS;
import static org.harken.numerics.Simd.LANES;

import jdk.incubator.vector.FloatVector;

/** The band kernels with bands across the lanes. Other band counts take the plain loops. */
final class SimdBandKernels extends BandKernels {
  /** As many sums and delayed samples as fit the registers; three rounds give the paper's 33. */
  private static final int LAGS_AT_ONCE = 11;

  @Override
  public void resonateAndRectify(Resonators filters, float[][] state, float[] input, float[] out) {
    if (filters.bands() % LANES != 0) {
      super.resonateAndRectify(filters, state, input, out);
      return;
    }
    for (int band = 0; band < filters.bands(); band += LANES) {
      resonate(filters, state, input, out, band);
    }
  }

  private static void resonate(
      Resonators filters, float[][] state, float[] input, float[] out, int band) {
    int bands = filters.bands();
    FloatVector real = fromArray(FLOATS, filters.poleReal(), band);
    FloatVector imaginary = fromArray(FLOATS, filters.poleImaginary(), band);
    FloatVector minusImaginary = imaginary.neg();
    FloatVector gain = fromArray(FLOATS, filters.gain(), band);
    FloatVector r0 = fromArray(FLOATS, state[0], band), i0 = fromArray(FLOATS, state[1], band);
    FloatVector r1 = fromArray(FLOATS, state[2], band), i1 = fromArray(FLOATS, state[3], band);
    FloatVector r2 = fromArray(FLOATS, state[4], band), i2 = fromArray(FLOATS, state[5], band);
    FloatVector r3 = fromArray(FLOATS, state[6], band), i3 = fromArray(FLOATS, state[7], band);
    for (int n = 0; n < input.length; n++) {
      FloatVector x = FloatVector.broadcast(FLOATS, input[n] + HUM);
      FloatVector next = real.fma(r0, minusImaginary.fma(i0, x));
      i0 = real.fma(i0, imaginary.mul(r0));
      r0 = next;
      next = real.fma(r1, minusImaginary.fma(i1, r0));
      i1 = real.fma(i1, imaginary.fma(r1, i0));
      r1 = next;
      next = real.fma(r2, minusImaginary.fma(i2, r1));
      i2 = real.fma(i2, imaginary.fma(r2, i1));
      r2 = next;
      next = real.fma(r3, minusImaginary.fma(i3, r2));
      i3 = real.fma(i3, imaginary.fma(r3, i2));
      r3 = next;
      FloatVector wave = r3.mul(gain).sub(GATE);
      wave.add(wave.abs()).mul(0.5f).intoArray(out, n * bands + band);
    }
    r0.intoArray(state[0], band);
    i0.intoArray(state[1], band);
    r1.intoArray(state[2], band);
    i1.intoArray(state[3], band);
    r2.intoArray(state[4], band);
    i2.intoArray(state[5], band);
    r3.intoArray(state[6], band);
    i3.intoArray(state[7], band);
  }

  @Override
  public void leakyIntegrate(float[] signal, float decay, float[] state, float[] out) {
    if (state.length % LANES != 0) {
      super.leakyIntegrate(signal, decay, state, out);
      return;
    }
    FloatVector kept = FloatVector.broadcast(FLOATS, decay);
    for (int band = 0; band < state.length; band += LANES) {
      FloatVector level = fromArray(FLOATS, state, band);
      for (int at = band; at < signal.length; at += state.length) {
        level = level.fma(kept, fromArray(FLOATS, signal, at).mul(1 - decay).add(LEAK_HUM));
        level.intoArray(out, at);
      }
      level.intoArray(state, band);
    }
  }

  @Override
  public void window(float[] frame, float[] window, int margin, float[] out, float[] energy) {
    int bands = energy.length;
    if (bands % LANES != 0) {
      super.window(frame, window, margin, out, energy);
      return;
    }
    for (int band = 0; band < bands; band += LANES) {
      FloatVector sum = FloatVector.zero(FLOATS);
      for (int n = 0; n < window.length; n++) {
        FloatVector value = fromArray(FLOATS, frame, n * bands + band).mul(window[n]);
        value.intoArray(out, (n + margin) * bands + band);
        sum = value.fma(value, sum);
      }
      sum.intoArray(energy, band);
    }
  }

  @Override
  public void correlate(float[] padded, float[] other, float[][] out) {
    int bands = out[0].length;
    if (bands % LANES != 0 || out.length < LAGS_AT_ONCE) {
      super.correlate(padded, other, out);
      return;
    }
    for (int band = 0; band < bands; band += LANES) {
      for (int lag = 0; lag < out.length; lag += LAGS_AT_ONCE) {
        correlate(padded, other, out, band, Math.min(lag, out.length - LAGS_AT_ONCE));
      }
    }
  }

  /** The delayed samples slide through registers, so each step loads only two vectors. */
  private static void correlate(float[] padded, float[] other, float[][] out, int band, int lag) {
    int bands = out[0].length;
    int first = lag * bands + band;
    FloatVector d0 = fromArray(FLOATS, padded, first),
        d1 = fromArray(FLOATS, padded, first + bands);
    FloatVector d2 = fromArray(FLOATS, padded, first + 2 * bands),
        d3 = fromArray(FLOATS, padded, first + 3 * bands);
    FloatVector d4 = fromArray(FLOATS, padded, first + 4 * bands),
        d5 = fromArray(FLOATS, padded, first + 5 * bands);
    FloatVector d6 = fromArray(FLOATS, padded, first + 6 * bands),
        d7 = fromArray(FLOATS, padded, first + 7 * bands);
    FloatVector d8 = fromArray(FLOATS, padded, first + 8 * bands),
        d9 = fromArray(FLOATS, padded, first + 9 * bands);
    FloatVector s0 = FloatVector.zero(FLOATS), s1 = s0, s2 = s0, s3 = s0, s4 = s0, s5 = s0;
    FloatVector s6 = s0, s7 = s0, s8 = s0, s9 = s0, s10 = s0;
    int ahead = (lag + LAGS_AT_ONCE - 1) * bands;
    for (int at = band; at < other.length; at += bands) {
      FloatVector x = fromArray(FLOATS, other, at);
      s0 = d0.fma(x, s0);
      s1 = d1.fma(x, s1);
      d0 = d1;
      s2 = d2.fma(x, s2);
      d1 = d2;
      s3 = d3.fma(x, s3);
      d2 = d3;
      s4 = d4.fma(x, s4);
      d3 = d4;
      s5 = d5.fma(x, s5);
      d4 = d5;
      s6 = d6.fma(x, s6);
      d5 = d6;
      s7 = d7.fma(x, s7);
      d6 = d7;
      s8 = d8.fma(x, s8);
      d7 = d8;
      s9 = d9.fma(x, s9);
      d8 = d9;
      d9 = fromArray(FLOATS, padded, at + ahead);
      s10 = d9.fma(x, s10);
    }
    s0.intoArray(out[lag], band);
    s1.intoArray(out[lag + 1], band);
    s2.intoArray(out[lag + 2], band);
    s3.intoArray(out[lag + 3], band);
    s4.intoArray(out[lag + 4], band);
    s5.intoArray(out[lag + 5], band);
    s6.intoArray(out[lag + 6], band);
    s7.intoArray(out[lag + 7], band);
    s8.intoArray(out[lag + 8], band);
    s9.intoArray(out[lag + 9], band);
    s10.intoArray(out[lag + 10], band);
  }
}
