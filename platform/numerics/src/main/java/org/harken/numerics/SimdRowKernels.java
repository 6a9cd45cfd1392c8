package org.harken.numerics;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.harken.numerics.Simd.FLOATS;
import static org.harken.numerics.Simd.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;

/** The row kernels on the Vector API. Rows too short for it take the plain loops. */
final class SimdRowKernels extends RowKernels {
  @Override
  public void multiply(float[][] a, float[][] b, float[] bias, float[][] out) {
    prepared(b, bias).apply(a, out);
  }

  @Override
  Product prepared(float[][] b, float[] bias) {
    return new SimdProduct(b, bias);
  }

  @Override
  Product preparedForSparse(float[][] b, float[] bias) {
    return new SimdSparseProduct(b, bias);
  }

  @Override
  void multiplyTransposed(float[][] a, float[][] b, float[][] out) {
    if (b[0].length < SimdTransposedProduct.COLUMNS || out.length < SimdTransposedProduct.ROWS) {
      super.multiplyTransposed(a, b, out);
    } else {
      SimdTransposedProduct.multiply(a, b, out);
    }
  }

  @Override
  void addProducts(float[] a, float[] b, float[] sum) {
    int j = 0;
    for (; j + LANES <= sum.length; j += LANES) {
      fromArray(FLOATS, a, j)
          .fma(fromArray(FLOATS, b, j), fromArray(FLOATS, sum, j))
          .intoArray(sum, j);
    }
    for (; j < sum.length; j++) {
      sum[j] += a[j] * b[j];
    }
  }

  @Override
  void passWherePositive(float[] output, float[] gradient) {
    if (gradient.length % LANES != 0) {
      super.passWherePositive(output, gradient);
      return;
    }
    FloatVector zero = FloatVector.zero(FLOATS);
    for (int j = 0; j < gradient.length; j += LANES) {
      zero.blend(fromArray(FLOATS, gradient, j), zero.lt(fromArray(FLOATS, output, j)))
          .intoArray(gradient, j);
    }
  }

  @Override
  public void addScaled(float scale, float[] row, float[] sum) {
    int j = 0;
    for (; j + LANES <= sum.length; j += LANES) {
      FloatVector term = fromArray(FLOATS, row, j).mul(scale);
      term.add(fromArray(FLOATS, sum, j)).intoArray(sum, j);
    }
    for (; j < sum.length; j++) {
      sum[j] += scale * row[j];
    }
  }

  @Override
  void scale(float[] row, float factor, float offset, float[] out) {
    if (out.length < LANES) {
      super.scale(row, factor, offset, out);
      return;
    }
    for (int next = 0; next < out.length; next += LANES) {
      int j = Math.min(next, out.length - LANES);
      fromArray(FLOATS, row, j).mul(factor).add(offset).intoArray(out, j);
    }
  }

  @Override
  public void add(float[] a, float[] b, float[] out) {
    if (out.length < LANES) {
      super.add(a, b, out);
      return;
    }
    for (int next = 0; next < out.length; next += LANES) {
      int j = Math.min(next, out.length - LANES);
      fromArray(FLOATS, a, j).add(fromArray(FLOATS, b, j)).intoArray(out, j);
    }
  }

  @Override
  public float dot(float[] a, float[] b) {
    FloatVector sums = FloatVector.zero(FLOATS);
    int j = 0;
    for (; j + LANES <= a.length; j += LANES) {
      sums = fromArray(FLOATS, a, j).fma(fromArray(FLOATS, b, j), sums);
    }
    float sum = Simd.total(sums.toArray());
    for (; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }

  @Override
  public float max(float[] row) {
    if (row.length < LANES) {
      return super.max(row);
    }
    // Integers that sort as the floats do, because the float maximum is slow on x86.
    IntVector max = IntVector.broadcast(IntVector.SPECIES_PREFERRED, Integer.MIN_VALUE);
    for (int j = 0; j < row.length; j += LANES) {
      IntVector bits = fromArray(FLOATS, row, Math.min(j, row.length - LANES)).reinterpretAsInts();
      IntVector flip = bits.lanewise(VectorOperators.ASHR, 31).and(Integer.MAX_VALUE);
      max = max.max(bits.lanewise(VectorOperators.XOR, flip));
    }
    int bits = max.reduceLanes(VectorOperators.MAX);
    return Float.intBitsToFloat(bits ^ ((bits >> 31) & Integer.MAX_VALUE));
  }

  @Override
  public float exp(float[] row, float offset, float scale, float[] out) {
    return row.length < LANES
        ? super.exp(row, offset, scale, out)
        : Simd.exp(row, offset, scale, out);
  }

  @Override
  public float sum(float[] row) {
    int whole = FLOATS.loopBound(row.length);
    FloatVector sums = FloatVector.zero(FLOATS);
    for (int j = 0; j < whole; j += LANES) {
      sums = sums.add(fromArray(FLOATS, row, j));
    }
    float sum = Simd.total(sums.toArray());
    for (int j = whole; j < row.length; j++) {
      sum += row[j];
    }
    return sum;
  }

  @Override
  public void subtract(float[] row, float amount) {
    int j = 0;
    for (; j + LANES <= row.length; j += LANES) {
      fromArray(FLOATS, row, j).sub(amount).intoArray(row, j);
    }
    for (; j < row.length; j++) {
      row[j] -= amount;
    }
  }

  @Override
  void standardise(float[] row, float[] mean, float[] deviation, float[] out) {
    int j = 0;
    for (; j + LANES <= out.length; j += LANES) {
      FloatVector centred = fromArray(FLOATS, row, j).sub(fromArray(FLOATS, mean, j));
      centred.div(fromArray(FLOATS, deviation, j)).intoArray(out, j);
    }
    for (; j < out.length; j++) {
      out[j] = (row[j] - mean[j]) / deviation[j];
    }
  }

  @Override
  void rectify(float[] row) {
    if (row.length % LANES != 0) {
      super.rectify(row);
      return;
    }
    for (int j = 0; j < row.length; j += LANES) {
      FloatVector values = fromArray(FLOATS, row, j);
      values.add(values.abs()).mul(0.5f).intoArray(row, j);
    }
  }

  @Override
  public void sigmoid(float[] row) {
    if (row.length % LANES != 0) {
      super.sigmoid(row);
      return;
    }
    Simd.sigmoid(row);
  }
}
