package org.harken.numerics;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.harken.numerics.Simd.FLOATS;
import static org.harken.numerics.Simd.LANES;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/** The mixture kernels with frames across the lanes. Ragged rows take the plain loops. */
final class SimdMixtureKernels extends MixtureKernels {
  /** The product of more values below 2 might overflow. */
  private static final int MOST_MANTISSAS = 127;

  @Override
  public void normalTail(
      float[] values, float mean, float deviation, float[] hazard, float[] logCdf) {
    if (values.length % LANES != 0) {
      super.normalTail(values, mean, deviation, hazard, logCdf);
      return;
    }
    // The outputs serve as scratch rows: first for the density, then for what is to be logged.
    float scale = 1 / deviation;
    for (int i = 0; i < values.length; i += LANES) {
      FloatVector z = fromArray(FLOATS, values, i).sub(mean).mul(scale);
      z.mul(z).mul(-0.5f).sub(LOG_SQRT_2PI).intoArray(hazard, i);
    }
    Simd.exp(hazard, 0, 1, hazard);
    hazards(values, mean, scale, hazard, logCdf);
    Simd.log(logCdf, values.length);
    for (int i = 0; i < values.length; i += LANES) {
      FloatVector z = fromArray(FLOATS, values, i).sub(mean).mul(scale);
      FloatVector log = fromArray(FLOATS, logCdf, i);
      log.blend(z.mul(z).mul(-0.5f).sub(LOG_SQRT_2PI).add(log), z.lt(0f)).intoArray(logCdf, i);
    }
  }

  /** Turns densities into hazards, and gives the CDF or, below the mean, Mills' ratio. */
  private static void hazards(
      float[] values, float mean, float scale, float[] densities, float[] cdfOrMills) {
    FloatVector one = FloatVector.broadcast(FLOATS, 1f);
    for (int i = 0; i < values.length; i += LANES) {
      FloatVector z = fromArray(FLOATS, values, i).sub(mean).mul(scale);
      FloatVector t = one.div(z.abs().mul(0.25f).add(one));
      FloatVector mills = t.mul(M8).add(M7).mul(t).add(M6).mul(t).add(M5).mul(t).add(M4).mul(t);
      mills = mills.add(M3).mul(t).add(M2).mul(t).add(M1).mul(t).add(M0).mul(t);
      FloatVector density = fromArray(FLOATS, densities, i);
      VectorMask<Float> below = z.lt(0f);
      FloatVector divisor = one.sub(density.mul(mills)).blend(mills, below);
      density.blend(one, below).mul(scale).div(divisor).intoArray(densities, i);
      divisor.intoArray(cdfOrMills, i);
    }
  }

  @Override
  public void logProductOfSums(float[][] a, float[][] b, float[] out) {
    if (out.length % LANES != 0 || a.length > MOST_MANTISSAS) {
      super.logProductOfSums(a, b, out);
      return;
    }
    // Mantissas are multiplied and exponents added, so the product never leaves a float's range.
    int[] exponents = new int[out.length];
    Arrays.fill(out, 1);
    for (int row = 0; row < a.length; row++) {
      multiplyBySums(a[row], b[row], out, exponents);
    }
    float[] powers = new float[out.length];
    for (int i = 0; i < powers.length; i++) {
      powers[i] = exponents[i] - Float.MAX_EXPONENT * a.length;
    }
    Simd.log(out, out.length);
    Kernels.ROWS.addScaled(RowKernels.LN2, powers, out);
  }

  private static void multiplyBySums(float[] a, float[] b, float[] mantissas, int[] exponents) {
    for (int i = 0; i < mantissas.length; i += LANES) {
      IntVector bits = fromArray(FLOATS, a, i).add(fromArray(FLOATS, b, i)).reinterpretAsInts();
      IntVector.fromArray(IntVector.SPECIES_PREFERRED, exponents, i)
          .add(bits.lanewise(VectorOperators.ASHR, Simd.MANTISSA_BITS))
          .intoArray(exponents, i);
      fromArray(FLOATS, mantissas, i)
          .mul(bits.and(Simd.MANTISSA).or(Simd.ONE_BITS).reinterpretAsFloats())
          .intoArray(mantissas, i);
    }
  }

  @Override
  void exp(float[] row) {
    if (row.length % LANES != 0) {
      super.exp(row);
    } else {
      Simd.exp(row, 0, 1, row);
    }
  }

  @Override
  public void addShares(
      float[] weight, float[][] a, float[][] b, float[][] shareOfA, float[][] shareOfB) {
    if (weight.length % LANES != 0) {
      super.addShares(weight, a, b, shareOfA, shareOfB);
      return;
    }
    for (int i = 0; i < weight.length; i += LANES) {
      if (matters(weight, i)) {
        addShares(weight, a, b, shareOfA, shareOfB, i);
      }
    }
  }

  private static boolean matters(float[] weight, int from) {
    return fromArray(FLOATS, weight, from).reduceLanes(VectorOperators.ADD) >= NEGLIGIBLE;
  }

  private static void addShares(
      float[] weight, float[][] a, float[][] b, float[][] shareOfA, float[][] shareOfB, int i) {
    FloatVector given = fromArray(FLOATS, weight, i);
    FloatVector whole = given.blend(0f, given.lt(NEGLIGIBLE));
    for (int row = 0; row < a.length; row++) {
      FloatVector first = fromArray(FLOATS, a[row], i);
      FloatVector part = first.div(first.add(fromArray(FLOATS, b[row], i))).mul(whole);
      fromArray(FLOATS, shareOfA[row], i).add(part).intoArray(shareOfA[row], i);
      fromArray(FLOATS, shareOfB[row], i).add(whole.sub(part)).intoArray(shareOfB[row], i);
    }
  }
}
