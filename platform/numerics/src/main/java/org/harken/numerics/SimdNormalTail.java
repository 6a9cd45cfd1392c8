package org.harken.numerics;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.harken.numerics.Simd.FLOATS;
import static org.harken.numerics.Simd.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;

/** The normal tail on the Vector API. */
final class SimdNormalTail extends NormalTail {
  SimdNormalTail(int bins) {
    super(bins);
  }

  @Override
  void evaluate(float[] z, float[] scales, float[] hazards) {
    for (int i = 0; i < z.length; i += LANES) {
      FloatVector x = fromArray(FLOATS, z, i);
      FloatVector log = x.mul(x).mul(-0.5f);
      FloatVector below = FloatVector.zero(FLOATS).blend(log, x.lt(0f));
      below.intoArray(fall, i);
      log.sub(below).intoArray(density, i);
    }
    Simd.exp(density, 0, 1, density);
    hazards(z, scales, hazards);
  }

  /** Leaves all of the factor in {@code tail}, and zeros in {@code whole}. */
  private void hazards(float[] z, float[] scales, float[] hazards) {
    FloatVector one = FloatVector.broadcast(FLOATS, 1f);
    for (int i = 0; i < z.length; i += LANES) {
      FloatVector x = fromArray(FLOATS, z, i);
      FloatVector t = one.div(x.abs().mul(0.25f).add(one));
      FloatVector mills = t.mul(M8).add(M7).mul(t).add(M6).mul(t).add(M5).mul(t).add(M4).mul(t);
      mills = mills.add(M3).mul(t).add(M2).mul(t).add(M1).mul(t).add(M0).mul(t);
      FloatVector height = fromArray(FLOATS, density, i).mul(PEAK);
      VectorMask<Float> below = x.lt(0f);
      FloatVector beyond = height.mul(mills);
      FloatVector factor = one.sub(beyond).blend(beyond, below);
      factor.intoArray(tail, i);
      height.mul(fromArray(FLOATS, scales, i)).div(factor).intoArray(hazards, i);
    }
  }
}
