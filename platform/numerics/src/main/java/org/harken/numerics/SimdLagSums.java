package org.harken.numerics;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.harken.numerics.Simd.FLOATS;
import static org.harken.numerics.Simd.LANES;

import jdk.incubator.vector.FloatVector;

/** The sums for one vector of bands at a time, whose tapered samples stay in the nearest cache. */
final class SimdLagSums extends LagSums {
  /** As many sums as fit sixteen registers; three rounds give the paper's 33. */
  static final int LAGS_AT_ONCE = 11;

  private final float[] taper;
  private final int maxLag;
  private final float[] delayed;
  private final float[] steady;

  SimdLagSums(int bands, float[] taper, int maxLag) {
    super(bands, maxLag);
    this.taper = taper;
    this.maxLag = maxLag;
    steady = new float[(taper.length + taper.length % 2) * LANES];
    delayed = new float[steady.length + 2 * maxLag * LANES];
  }

  @Override
  void measure(float[] left, float[] right) {
    for (int band = 0; band < leftEnergy.length; band += LANES) {
      gather(left, right, band);
      for (int lag = 0; lag < products.length; lag += LAGS_AT_ONCE) {
        correlate(band, Math.min(lag, products.length - LAGS_AT_ONCE));
      }
    }
  }

  private void gather(float[] left, float[] right, int band) {
    int bands = leftEnergy.length;
    FloatVector leftSum = FloatVector.zero(FLOATS), rightSum = leftSum;
    for (int n = 0; n < taper.length; n++) {
      FloatVector l = fromArray(FLOATS, left, n * bands + band).mul(taper[n]);
      FloatVector r = fromArray(FLOATS, right, n * bands + band).mul(taper[n]);
      l.intoArray(delayed, (n + maxLag) * LANES);
      r.intoArray(steady, n * LANES);
      leftSum = l.fma(l, leftSum);
      rightSum = r.fma(r, rightSum);
    }
    leftSum.intoArray(leftEnergy, band);
    rightSum.intoArray(rightEnergy, band);
  }

  /** Takes two samples at a time, so that each delayed one is loaded once for two products. */
  private void correlate(int band, int lag) {
    FloatVector s0 = FloatVector.zero(FLOATS), s1 = s0, s2 = s0, s3 = s0, s4 = s0, s5 = s0;
    FloatVector s6 = s0, s7 = s0, s8 = s0, s9 = s0, s10 = s0;
    for (int at = 0; at < steady.length; at += 2 * LANES) {
      FloatVector x = fromArray(FLOATS, steady, at), y = fromArray(FLOATS, steady, at + LANES);
      int from = at + lag * LANES;
      FloatVector d = fromArray(FLOATS, delayed, from);
      s0 = d.fma(x, s0);
      d = fromArray(FLOATS, delayed, from + LANES);
      s0 = d.fma(y, s0);
      s1 = d.fma(x, s1);
      d = fromArray(FLOATS, delayed, from + 2 * LANES);
      s1 = d.fma(y, s1);
      s2 = d.fma(x, s2);
      d = fromArray(FLOATS, delayed, from + 3 * LANES);
      s2 = d.fma(y, s2);
      s3 = d.fma(x, s3);
      d = fromArray(FLOATS, delayed, from + 4 * LANES);
      s3 = d.fma(y, s3);
      s4 = d.fma(x, s4);
      d = fromArray(FLOATS, delayed, from + 5 * LANES);
      s4 = d.fma(y, s4);
      s5 = d.fma(x, s5);
      d = fromArray(FLOATS, delayed, from + 6 * LANES);
      s5 = d.fma(y, s5);
      s6 = d.fma(x, s6);
      d = fromArray(FLOATS, delayed, from + 7 * LANES);
      s6 = d.fma(y, s6);
      s7 = d.fma(x, s7);
      d = fromArray(FLOATS, delayed, from + 8 * LANES);
      s7 = d.fma(y, s7);
      s8 = d.fma(x, s8);
      d = fromArray(FLOATS, delayed, from + 9 * LANES);
      s8 = d.fma(y, s8);
      s9 = d.fma(x, s9);
      d = fromArray(FLOATS, delayed, from + 10 * LANES);
      s9 = d.fma(y, s9);
      s10 = d.fma(x, s10);
      d = fromArray(FLOATS, delayed, from + 11 * LANES);
      s10 = d.fma(y, s10);
    }
    s0.intoArray(products[lag], band);
    s1.intoArray(products[lag + 1], band);
    s2.intoArray(products[lag + 2], band);
    s3.intoArray(products[lag + 3], band);
    s4.intoArray(products[lag + 4], band);
    s5.intoArray(products[lag + 5], band);
    s6.intoArray(products[lag + 6], band);
    s7.intoArray(products[lag + 7], band);
    s8.intoArray(products[lag + 8], band);
    s9.intoArray(products[lag + 9], band);
    s10.intoArray(products[lag + 10], band);
  }
}
