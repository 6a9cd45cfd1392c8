package org.harken.numerics;

import static org.harken.numerics.RowKernels.LN2;
import static org.harken.numerics.RowKernels.ROUNDER;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The door to the Vector API, and the functions of a vector that its kernels share. */
final class Simd {
  static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  static final int LANES = FLOATS.length();
  static final int MANTISSA_BITS = 23;
  static final int MANTISSA = (1 << MANTISSA_BITS) - 1;
  static final int ONE_BITS = 127 << MANTISSA_BITS;

  static final int ROUNDER_BITS = 0x4B400000;
  private static final int SQRT_HALF_BITS = 0x3F3504F3;
  private static final float[] ZEROS_THEN_ONES = new float[2 * LANES];

  static {
    Arrays.fill(ZEROS_THEN_ONES, LANES, 2 * LANES, 1);
  }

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
   * Sets {@code out} to the exponentials of {@code scale · (row - offset)}, as 2^n times a Taylor
   * series, and returns their sum. The row holds at least one vector, and may be {@code out} itself
   * only if it holds a whole number of them.
   *
   * <p>Like {@link #log} this takes an array: a vector passed to a method that the compiler
   * declines to inline is boxed, which costs ten times the work.
   */
  static float exp(float[] row, float offset, float scale, float[] out) {
    FloatVector one = FloatVector.broadcast(FLOATS, 1f);
    FloatVector half = FloatVector.broadcast(FLOATS, 0.5f);
    FloatVector third = FloatVector.broadcast(FLOATS, 1f / 6);
    FloatVector fourth = FloatVector.broadcast(FLOATS, 1f / 24);
    FloatVector fifth = FloatVector.broadcast(FLOATS, 1f / 120);
    FloatVector sixth = FloatVector.broadcast(FLOATS, 1f / 720);
    FloatVector sum = FloatVector.zero(FLOATS);
    for (int next = 0; next < row.length; next += LANES) {
      // The last vector overlaps the one before, and only its new lanes are summed.
      int i = Math.min(next, row.length - LANES);
      FloatVector x = FloatVector.fromArray(FLOATS, row, i).sub(offset).mul(scale);
      // Blends, because Java's min and max spend six instructions on NaN and -0.
      x = x.blend(RowKernels.LEAST_LOG, x.lt(RowKernels.LEAST_LOG));
      x = x.blend(-RowKernels.LEAST_LOG, x.compare(VectorOperators.GT, -RowKernels.LEAST_LOG));
      FloatVector rounded = x.mul(1 / LN2).add(ROUNDER);
      FloatVector r = x.sub(rounded.sub(ROUNDER).mul(LN2));
      FloatVector series =
          sixth.fma(r, fifth).fma(r, fourth).fma(r, third).fma(r, half).fma(r, one).fma(r, one);
      IntVector power = rounded.reinterpretAsInts().lanewise(VectorOperators.LSHL, MANTISSA_BITS);
      FloatVector result = series.reinterpretAsInts().add(power).reinterpretAsFloats();
      result.intoArray(out, i);
      sum = result.fma(FloatVector.fromArray(FLOATS, ZEROS_THEN_ONES, LANES - (next - i)), sum);
    }
    return total(sum.toArray());
  }

  /**
   * Applies the logistic function to whole vectors. It has the series of {@link #exp} to itself,
   * because a call to that, once inlined, often compiles to code of a third the speed.
   */
  static void sigmoid(float[] row) {
    FloatVector one = FloatVector.broadcast(FLOATS, 1f);
    FloatVector half = FloatVector.broadcast(FLOATS, 0.5f);
    FloatVector third = FloatVector.broadcast(FLOATS, 1f / 6);
    FloatVector fourth = FloatVector.broadcast(FLOATS, 1f / 24);
    FloatVector fifth = FloatVector.broadcast(FLOATS, 1f / 120);
    FloatVector sixth = FloatVector.broadcast(FLOATS, 1f / 720);
    FloatVector least = FloatVector.broadcast(FLOATS, RowKernels.LEAST_LOG);
    FloatVector most = FloatVector.broadcast(FLOATS, -RowKernels.LEAST_LOG);
    FloatVector rounder = FloatVector.broadcast(FLOATS, ROUNDER);
    FloatVector perLog = FloatVector.broadcast(FLOATS, -1 / LN2);
    FloatVector log = FloatVector.broadcast(FLOATS, LN2);
    for (int i = 0; i < row.length; i += LANES) {
      FloatVector x = FloatVector.fromArray(FLOATS, row, i);
      x = x.blend(least, x.lt(least)).blend(most, most.lt(x));
      FloatVector rounded = x.fma(perLog, rounder);
      FloatVector r = rounder.sub(rounded).mul(log).sub(x);
      FloatVector series =
          sixth.fma(r, fifth).fma(r, fourth).fma(r, third).fma(r, half).fma(r, one).fma(r, one);
      IntVector power = rounded.reinterpretAsInts().lanewise(VectorOperators.LSHL, MANTISSA_BITS);
      one.div(series.reinterpretAsInts().add(power).reinterpretAsFloats().add(one))
          .intoArray(row, i);
    }
  }

  /** Adds up lanes in a fixed order. The API's own sum may change its order once it is compiled. */
  static float total(float[] lanes) {
    float total = 0;
    for (float lane : lanes) {
      total += lane;
    }
    return total;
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
