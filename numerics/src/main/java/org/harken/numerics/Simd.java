package org.harken.numerics;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The door to the Vector API, and the functions of a vector that its kernels share. */
final class Simd {
  static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  static final int LANES = FLOATS.length();
  static final float LN2 = 0.6931472f;
  static final int MANTISSA_BITS = 23;
  static final int MANTISSA = (1 << MANTISSA_BITS) - 1;
  static final int ONE_BITS = 127 << MANTISSA_BITS;

  /** Adding this to a small float rounds it, and leaves the integer in the low bits. */
  static final float ROUNDER = 0x1.8p23f;

  static final int ROUNDER_BITS = 0x4B400000;
  private static final int SQRT_HALF_BITS = 0x3F3504F3;

  private Simd() {}

  static RowKernels rows() {
    return new SimdRowKernels();
  }

  static BandKernels bands() {
    return new SimdBandKernels();
  }

  static MixtureKernels mixtures() {
    return new SimdMixtureKernels();
  }

  /**
   * Replaces whole vectors of {@code values} by their exponentials, as 2^n times a Taylor series.
   * Like {@link #log} it takes an array: a vector passed to a method that the compiler declines to
   * inline is boxed, which costs ten times the work.
   */
  static void exp(float[] values, int length) {
    for (int i = 0; i < length; i += LANES) {
      FloatVector x = FloatVector.fromArray(FLOATS, values, i).max(RowKernels.LEAST_LOG).min(80f);
      FloatVector rounded = x.mul(1 / LN2).add(ROUNDER);
      FloatVector r = x.sub(rounded.sub(ROUNDER).mul(LN2));
      FloatVector series = r.mul(1f / 720).add(1f / 120).mul(r).add(1f / 24).mul(r).add(1f / 6);
      series = series.mul(r).add(0.5f).mul(r).add(1f).mul(r).add(1f);
      IntVector power = rounded.reinterpretAsInts().lanewise(VectorOperators.LSHL, MANTISSA_BITS);
      series.reinterpretAsInts().add(power).reinterpretAsFloats().intoArray(values, i);
    }
  }

  /** Replaces whole vectors of positive {@code values} by their logs, by the series of artanh. */
  static void log(float[] values, int length) {
    for (int i = 0; i < length; i += LANES) {
      IntVector bits =
          FloatVector.fromArray(FLOATS, values, i).reinterpretAsInts().sub(SQRT_HALF_BITS);
      IntVector power = bits.lanewise(VectorOperators.ASHR, MANTISSA_BITS).add(ROUNDER_BITS);
      FloatVector m = bits.and(MANTISSA).add(SQRT_HALF_BITS).reinterpretAsFloats();
      FloatVector s = m.sub(1f).div(m.add(1f));
      FloatVector s2 = s.mul(s);
      FloatVector series = s2.mul(2f / 7).add(2f / 5).mul(s2).add(2f / 3).mul(s2).add(2f).mul(s);
      power.reinterpretAsFloats().sub(ROUNDER).mul(LN2).add(series).intoArray(values, i);
    }
  }
}
