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
    return LANES <= MixtureKernels.FRAMES ? new SimdMixtureKernels() : new MixtureKernels();
  }

  /**
   * Sets {@code out} to the exponentials of {@code scale · (row - offset)}, as 2^n times a Taylor
   * series, and returns their sum. The row holds at least one vector, and may be {@code out} itself
   * only if it holds a whole number of them.
   *
   * <p>It takes an array: a vector passed to a method that the compiler declines to inline is
   * boxed, which costs ten times the work.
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
    float a = 0, b = 0, c = 0, d = 0;
    for (int i = 0; i < LANES; i += 4) {
      a += lanes[i];
      b += lanes[i + 1];
      c += lanes[i + 2];
      d += lanes[i + 3];
    }
    return (a + b) + (c + d);
  }
}
