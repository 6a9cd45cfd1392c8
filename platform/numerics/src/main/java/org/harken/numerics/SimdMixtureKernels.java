package org.harken.numerics;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.harken.numerics.Simd.FLOATS;
import static org.harken.numerics.Simd.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;

/** The mixture kernels with frames across the lanes. */
final class SimdMixtureKernels extends MixtureKernels {
  private static final int MANTISSA = (1 << Simd.MANTISSA_BITS) - 1;
  private static final int ONE_BITS = Float.floatToRawIntBits(1);
  private static final int ROUNDER_BITS = Float.floatToRawIntBits(RowKernels.ROUNDER);

  /** The product of more values below 2 might overflow. */
  private static final int MOST_MANTISSAS = 127;

  @Override
  NormalTail normalTail(int bands) {
    return new SimdNormalTail(bands * FRAMES);
  }

  /** Exponents are added and mantissas multiplied, so the product never leaves a float's range. */
  @Override
  public void addLogProducts(float[] a, float[] b, float[] sum) {
    int bands = a.length / FRAMES;
    if (bands > MOST_MANTISSAS) {
      super.addLogProducts(a, b, sum);
      return;
    }
    int start = ROUNDER_BITS - Float.MAX_EXPONENT * (bands + 1);
    for (int frame = 0; frame < FRAMES; frame += LANES) {
      FloatVector product = FloatVector.broadcast(FLOATS, 1f);
      IntVector power = IntVector.broadcast(IntVector.SPECIES_PREFERRED, start);
      for (int at = frame; at < a.length; at += FRAMES) {
        IntVector bits = fromArray(FLOATS, a, at).add(fromArray(FLOATS, b, at)).reinterpretAsInts();
        power = power.add(bits.lanewise(VectorOperators.ASHR, Simd.MANTISSA_BITS));
        product = product.mul(bits.and(MANTISSA).or(ONE_BITS).reinterpretAsFloats());
      }
      IntVector bits = product.reinterpretAsInts();
      power = power.add(bits.lanewise(VectorOperators.ASHR, Simd.MANTISSA_BITS));
      FloatVector m = bits.and(MANTISSA).or(ONE_BITS).reinterpretAsFloats();
      FloatVector s = m.sub(SQRT_2).div(m.add(SQRT_2));
      FloatVector s2 = s.mul(s);
      FloatVector series = s2.mul(2f / 7).add(2f / 5).mul(s2).add(2f / 3).mul(s2).add(2f).mul(s);
      FloatVector whole = power.reinterpretAsFloats().sub(RowKernels.ROUNDER).add(0.5f);
      whole
          .mul(RowKernels.LN2)
          .add(series)
          .add(fromArray(FLOATS, sum, frame))
          .intoArray(sum, frame);
    }
  }

  @Override
  public void addSums(float[] block, float[] sum) {
    for (int frame = 0; frame < FRAMES; frame += LANES) {
      FloatVector total = fromArray(FLOATS, sum, frame);
      for (int at = frame; at < block.length; at += FRAMES) {
        total = total.add(fromArray(FLOATS, block, at));
      }
      total.intoArray(sum, frame);
    }
  }

  /** Works on all the rows end to end, because each alone is too short to be worth a call. */
  @Override
  public float[] softmax(float[][] scores) {
    float[] max = new float[FRAMES];
    float[] all = new float[scores.length * FRAMES];
    for (int frame = 0; frame < FRAMES; frame += LANES) {
      FloatVector best = fromArray(FLOATS, scores[0], frame);
      for (float[] row : scores) {
        FloatVector score = fromArray(FLOATS, row, frame);
        best = best.blend(score, best.lt(score));
      }
      best.intoArray(max, frame);
      for (int i = 0; i < scores.length; i++) {
        fromArray(FLOATS, scores[i], frame).sub(best).intoArray(all, i * FRAMES + frame);
      }
    }
    Simd.exp(all, 0, 1, all);
    float[] sums = new float[FRAMES];
    addSums(all, sums);
    for (int frame = 0; frame < FRAMES; frame += LANES) {
      FloatVector sum = fromArray(FLOATS, sums, frame);
      for (int i = 0; i < scores.length; i++) {
        fromArray(FLOATS, all, i * FRAMES + frame).div(sum).intoArray(scores[i], frame);
      }
    }
    for (int frame = 0; frame < FRAMES; frame++) {
      max[frame] += (float) Math.log(sums[frame]);
    }
    return max;
  }

  @Override
  public void addShares(float[] weight, float[] a, float[] b, float[] shareOfA, float[] shareOfB) {
    for (int frame = 0; frame < FRAMES; frame += LANES) {
      FloatVector given = fromArray(FLOATS, weight, frame);
      if (given.lt(NEGLIGIBLE).allTrue()) {
        continue;
      }
      FloatVector whole = given.blend(0f, given.lt(NEGLIGIBLE));
      for (int at = frame; at < a.length; at += FRAMES) {
        FloatVector first = fromArray(FLOATS, a, at);
        FloatVector part = first.div(first.add(fromArray(FLOATS, b, at))).mul(whole);
        fromArray(FLOATS, shareOfA, at).add(part).intoArray(shareOfA, at);
        fromArray(FLOATS, shareOfB, at).add(whole.sub(part)).intoArray(shareOfB, at);
      }
    }
  }
}
