package org.harken.numerics;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.harken.numerics.Simd.FLOATS;
import static org.harken.numerics.Simd.LANES;

import jdk.incubator.vector.FloatVector;

/** The band kernels with bands across the lanes. Other band counts take the plain loops. */
final class SimdBandKernels extends BandKernels {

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
    // Band after band within a sample, so that memory is read in order.
    for (int at = 0; at < signal.length; at += state.length) {
      for (int band = 0; band < state.length; band += LANES) {
        FloatVector input = fromArray(FLOATS, signal, at + band).mul(1 - decay).add(LEAK_HUM);
        FloatVector level = fromArray(FLOATS, state, band).fma(kept, input);
        level.intoArray(state, band);
        level.intoArray(out, at + band);
      }
    }
  }

  @Override
  public float[] energy(float[] left, float[] right, float[] taper) {
    int bands = left.length / taper.length;
    if (bands % (2 * LANES) != 0) {
      return super.energy(left, right, taper);
    }
    float[] energy = new float[bands];
    for (int band = 0; band < bands; band += 2 * LANES) {
      FloatVector low = FloatVector.zero(FLOATS), high = low;
      for (int n = 0, at = band; n < taper.length; n++, at += bands) {
        FloatVector weight = FloatVector.broadcast(FLOATS, taper[n] * taper[n]);
        FloatVector l = fromArray(FLOATS, left, at), r = fromArray(FLOATS, right, at);
        low = l.fma(l, r.mul(r)).fma(weight, low);
        l = fromArray(FLOATS, left, at + LANES);
        r = fromArray(FLOATS, right, at + LANES);
        high = l.fma(l, r.mul(r)).fma(weight, high);
      }
      low.intoArray(energy, band);
      high.intoArray(energy, band + LANES);
    }
    return energy;
  }

  @Override
  LagSums lagSums(int bands, float[] taper, int maxLag) {
    return bands % LANES == 0 && 2 * maxLag + 1 >= SimdLagSums.LAGS_AT_ONCE
        ? new SimdLagSums(bands, taper, maxLag)
        : super.lagSums(bands, taper, maxLag);
  }
}
