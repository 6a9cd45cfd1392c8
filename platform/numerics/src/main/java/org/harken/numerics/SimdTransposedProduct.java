package org.harken.numerics;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.harken.numerics.Simd.FLOATS;
import static org.harken.numerics.Simd.LANES;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;

/**
 * The product aᵀ·b, which is the gradient of a layer's weights. Both are copied into the order in
 * which a tile reads them, for one number from each of many rows would miss the cache.
 */
final class SimdTransposedProduct {
  /**
   * A tile's twelve sums and three operands fit AVX2's sixteen registers. No product is smaller.
   */
  static final int ROWS = 6;

  static final int COLUMNS = 2 * LANES;

  private SimdTransposedProduct() {}

  static void multiply(float[][] a, float[][] b, float[][] out) {
    int last = b[0].length - COLUMNS;
    float[][] panels = new float[(last + COLUMNS - 1) / COLUMNS + 1][];
    Arrays.setAll(panels, i -> SimdProduct.panel(b, Math.min(i * COLUMNS, last), COLUMNS));
    float[] strip = new float[ROWS * a.length];
    for (int next = 0; next < out.length; next += ROWS) {
      int row = Math.min(next, out.length - ROWS);
      for (int k = 0; k < a.length; k++) {
        for (int i = 0; i < ROWS; i++) {
          strip[k * ROWS + i] = a[k][row + i];
        }
      }
      for (int i = 0; i < panels.length; i++) {
        tile(strip, panels[i], out, row, Math.min(i * COLUMNS, last));
      }
    }
  }

  private static void tile(float[] strip, float[] panel, float[][] out, int row, int column) {
    FloatVector c00 = FloatVector.zero(FLOATS),
        c10 = c00,
        c20 = c00,
        c30 = c00,
        c40 = c00,
        c50 = c00;
    FloatVector c01 = c00, c11 = c00, c21 = c00, c31 = c00, c41 = c00, c51 = c00;
    for (int k = 0; k < panel.length / COLUMNS; k++) {
      FloatVector b0 = fromArray(FLOATS, panel, k * COLUMNS);
      FloatVector b1 = fromArray(FLOATS, panel, k * COLUMNS + LANES);
      FloatVector x = FloatVector.broadcast(FLOATS, strip[k * ROWS]);
      c00 = x.fma(b0, c00);
      c01 = x.fma(b1, c01);
      x = FloatVector.broadcast(FLOATS, strip[k * ROWS + 1]);
      c10 = x.fma(b0, c10);
      c11 = x.fma(b1, c11);
      x = FloatVector.broadcast(FLOATS, strip[k * ROWS + 2]);
      c20 = x.fma(b0, c20);
      c21 = x.fma(b1, c21);
      x = FloatVector.broadcast(FLOATS, strip[k * ROWS + 3]);
      c30 = x.fma(b0, c30);
      c31 = x.fma(b1, c31);
      x = FloatVector.broadcast(FLOATS, strip[k * ROWS + 4]);
      c40 = x.fma(b0, c40);
      c41 = x.fma(b1, c41);
      x = FloatVector.broadcast(FLOATS, strip[k * ROWS + 5]);
      c50 = x.fma(b0, c50);
      c51 = x.fma(b1, c51);
    }
    c00.intoArray(out[row], column);
    c01.intoArray(out[row], column + LANES);
    c10.intoArray(out[row + 1], column);
    c11.intoArray(out[row + 1], column + LANES);
    c20.intoArray(out[row + 2], column);
    c21.intoArray(out[row + 2], column + LANES);
    c30.intoArray(out[row + 3], column);
    c31.intoArray(out[row + 3], column + LANES);
    c40.intoArray(out[row + 4], column);
    c41.intoArray(out[row + 4], column + LANES);
    c50.intoArray(out[row + 5], column);
    c51.intoArray(out[row + 5], column + LANES);
  }
}
