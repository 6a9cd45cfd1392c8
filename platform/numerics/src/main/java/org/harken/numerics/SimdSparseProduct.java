package org.harken.numerics;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.harken.numerics.Simd.FLOATS;
import static org.harken.numerics.Simd.LANES;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;

/**
 * A matrix product for rows that are mostly zeros, as a ReLU layer leaves them. Each row is summed
 * alone, from only those rows of the matrix that it uses. The sums equal {@link SimdProduct}'s.
 */
final class SimdSparseProduct implements Product {
  /** Nine vectors of AVX2 hold the 72 azimuths. */
  private static final int WIDTH = 9 * LANES;

  /** From about this share of values that are not zero, the tiles of a dense product are faster. */
  private static final double DENSE = 0.4;

  private final Product dense;
  private final int inputs;
  private final int outputs;

  /** The matrix in panels of that width, which end in zeros. The bias is a panel's last row. */
  private final float[][] panels;

  SimdSparseProduct(float[][] b, float[] bias) {
    dense = new SimdProduct(b, bias);
    inputs = b.length;
    outputs = bias.length;
    float[][] rows = Arrays.copyOf(b, inputs + 1);
    rows[inputs] = bias;
    panels = new float[(outputs + WIDTH - 1) / WIDTH][];
    Arrays.setAll(panels, i -> SimdProduct.panel(rows, i * WIDTH, WIDTH));
  }

  @Override
  public void apply(float[][] a, float[][] out) {
    int[] used = new int[inputs];
    if (a.length > 0 && findUsed(a[a.length / 2], used) > DENSE * inputs) {
      dense.apply(a, out);
      return;
    }
    float[] sums = new float[WIDTH];
    for (int row = 0; row < a.length; row++) {
      int count = findUsed(a[row], used);
      for (int i = 0; i < panels.length; i++) {
        sum(a[row], used, count, panels[i], sums);
        System.arraycopy(sums, 0, out[row], i * WIDTH, Math.min(WIDTH, outputs - i * WIDTH));
      }
    }
  }

  /** It counts by the bits, for the processor could not predict a branch. */
  private static int findUsed(float[] row, int[] used) {
    int count = 0;
    for (int k = 0; k < used.length; k++) {
      used[count] = k;
      count += -(Float.floatToRawIntBits(row[k]) & Integer.MAX_VALUE) >>> 31;
    }
    return count;
  }

  private static void sum(float[] row, int[] used, int count, float[] panel, float[] sums) {
    int bias = panel.length - WIDTH;
    FloatVector s0 = fromArray(FLOATS, panel, bias);
    FloatVector s1 = fromArray(FLOATS, panel, bias + LANES);
    FloatVector s2 = fromArray(FLOATS, panel, bias + 2 * LANES);
    FloatVector s3 = fromArray(FLOATS, panel, bias + 3 * LANES);
    FloatVector s4 = fromArray(FLOATS, panel, bias + 4 * LANES);
    FloatVector s5 = fromArray(FLOATS, panel, bias + 5 * LANES);
    FloatVector s6 = fromArray(FLOATS, panel, bias + 6 * LANES);
    FloatVector s7 = fromArray(FLOATS, panel, bias + 7 * LANES);
    FloatVector s8 = fromArray(FLOATS, panel, bias + 8 * LANES);
    for (int i = 0; i < count; i++) {
      FloatVector x = FloatVector.broadcast(FLOATS, row[used[i]]);
      int at = used[i] * WIDTH;
      s0 = x.fma(fromArray(FLOATS, panel, at), s0);
      s1 = x.fma(fromArray(FLOATS, panel, at + LANES), s1);
      s2 = x.fma(fromArray(FLOATS, panel, at + 2 * LANES), s2);
      s3 = x.fma(fromArray(FLOATS, panel, at + 3 * LANES), s3);
      s4 = x.fma(fromArray(FLOATS, panel, at + 4 * LANES), s4);
      s5 = x.fma(fromArray(FLOATS, panel, at + 5 * LANES), s5);
      s6 = x.fma(fromArray(FLOATS, panel, at + 6 * LANES), s6);
      s7 = x.fma(fromArray(FLOATS, panel, at + 7 * LANES), s7);
      s8 = x.fma(fromArray(FLOATS, panel, at + 8 * LANES), s8);
    }
    s0.intoArray(sums, 0);
    s1.intoArray(sums, LANES);
    s2.intoArray(sums, 2 * LANES);
    s3.intoArray(sums, 3 * LANES);
    s4.intoArray(sums, 4 * LANES);
    s5.intoArray(sums, 5 * LANES);
    s6.intoArray(sums, 6 * LANES);
    s7.intoArray(sums, 7 * LANES);
    s8.intoArray(sums, 8 * LANES);
  }
}
