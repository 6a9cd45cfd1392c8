package org.harken.numerics;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.harken.numerics.Simd.FLOATS;
import static org.harken.numerics.Simd.LANES;

import jdk.incubator.vector.FloatVector;

/**
 * A matrix product in tiles that stay in registers. A tile at an edge overlaps its neighbour and
 * writes the same values again, which is cheaper than masking.
 */
final class SimdProduct {
  /** Only AVX-512 has the 32 registers that the wide tile needs. */
  private static final boolean WIDE = LANES == 16;

  private SimdProduct() {}

  static void multiply(float[][] a, float[][] b, float[] bias, float[][] out) {
    int column = 0;
    for (; WIDE && column + 4 * LANES <= bias.length; column += 4 * LANES) {
      for (int row = 0; row < a.length; row += 4) {
        fourByFour(a, b, bias, out, row, column);
      }
    }
    // A tile's columns are copied together, so that the compiler can drop the bounds checks.
    float[] panel = new float[column < bias.length ? b.length * 2 * LANES : 0];
    for (; column < bias.length; column += 2 * LANES) {
      int first = Math.min(column, bias.length - 2 * LANES);
      for (int k = 0; k < b.length; k++) {
        fromArray(FLOATS, b[k], first).intoArray(panel, k * 2 * LANES);
        fromArray(FLOATS, b[k], first + LANES).intoArray(panel, k * 2 * LANES + LANES);
      }
      for (int row = 0; row < a.length; row += 4) {
        fourByTwo(a, panel, bias, out, row, first);
      }
    }
  }

  /** For outputs of at least one vector, but under two. */
  static void multiplyNarrow(float[][] a, float[][] b, float[] bias, float[][] out) {
    int last = bias.length - LANES;
    for (int row = 0; row < a.length; row++) {
      float[] scales = a[row];
      FloatVector low = fromArray(FLOATS, bias, 0);
      FloatVector high = fromArray(FLOATS, bias, last);
      for (int k = 0; k < b.length; k++) {
        FloatVector x = FloatVector.broadcast(FLOATS, scales[k]);
        low = x.fma(fromArray(FLOATS, b[k], 0), low);
        high = x.fma(fromArray(FLOATS, b[k], last), high);
      }
      low.intoArray(out[row], 0);
      high.intoArray(out[row], last);
    }
  }

  private static void fourByFour(
      float[][] a, float[][] b, float[] bias, float[][] out, int row, int column) {
    int row1 = Math.min(row + 1, a.length - 1);
    int row2 = Math.min(row + 2, a.length - 1);
    int row3 = Math.min(row + 3, a.length - 1);
    float[] a0 = a[row], a1 = a[row1], a2 = a[row2], a3 = a[row3];
    FloatVector c00 = fromArray(FLOATS, bias, column), c10 = c00, c20 = c00, c30 = c00;
    FloatVector c01 = fromArray(FLOATS, bias, column + LANES), c11 = c01, c21 = c01, c31 = c01;
    FloatVector c02 = fromArray(FLOATS, bias, column + 2 * LANES), c12 = c02, c22 = c02, c32 = c02;
    FloatVector c03 = fromArray(FLOATS, bias, column + 3 * LANES), c13 = c03, c23 = c03, c33 = c03;
    for (int k = 0; k < b.length; k++) {
      FloatVector b0 = fromArray(FLOATS, b[k], column),
          b1 = fromArray(FLOATS, b[k], column + LANES);
      FloatVector b2 = fromArray(FLOATS, b[k], column + 2 * LANES),
          b3 = fromArray(FLOATS, b[k], column + 3 * LANES);
      FloatVector x = FloatVector.broadcast(FLOATS, a0[k]);
      c00 = x.fma(b0, c00);
      c01 = x.fma(b1, c01);
      c02 = x.fma(b2, c02);
      c03 = x.fma(b3, c03);
      x = FloatVector.broadcast(FLOATS, a1[k]);
      c10 = x.fma(b0, c10);
      c11 = x.fma(b1, c11);
      c12 = x.fma(b2, c12);
      c13 = x.fma(b3, c13);
      x = FloatVector.broadcast(FLOATS, a2[k]);
      c20 = x.fma(b0, c20);
      c21 = x.fma(b1, c21);
      c22 = x.fma(b2, c22);
      c23 = x.fma(b3, c23);
      x = FloatVector.broadcast(FLOATS, a3[k]);
      c30 = x.fma(b0, c30);
      c31 = x.fma(b1, c31);
      c32 = x.fma(b2, c32);
      c33 = x.fma(b3, c33);
    }
    c00.intoArray(out[row], column);
    c01.intoArray(out[row], column + LANES);
    c02.intoArray(out[row], column + 2 * LANES);
    c03.intoArray(out[row], column + 3 * LANES);
    c10.intoArray(out[row1], column);
    c11.intoArray(out[row1], column + LANES);
    c12.intoArray(out[row1], column + 2 * LANES);
    c13.intoArray(out[row1], column + 3 * LANES);
    c20.intoArray(out[row2], column);
    c21.intoArray(out[row2], column + LANES);
    c22.intoArray(out[row2], column + 2 * LANES);
    c23.intoArray(out[row2], column + 3 * LANES);
    c30.intoArray(out[row3], column);
    c31.intoArray(out[row3], column + LANES);
    c32.intoArray(out[row3], column + 2 * LANES);
    c33.intoArray(out[row3], column + 3 * LANES);
  }

  private static void fourByTwo(
      float[][] a, float[] panel, float[] bias, float[][] out, int row, int column) {
    int row1 = Math.min(row + 1, a.length - 1);
    int row2 = Math.min(row + 2, a.length - 1);
    int row3 = Math.min(row + 3, a.length - 1);
    float[] a0 = a[row], a1 = a[row1], a2 = a[row2], a3 = a[row3];
    FloatVector c00 = fromArray(FLOATS, bias, column), c10 = c00, c20 = c00, c30 = c00;
    FloatVector c01 = fromArray(FLOATS, bias, column + LANES), c11 = c01, c21 = c01, c31 = c01;
    for (int k = 0; k < panel.length / (2 * LANES); k++) {
      FloatVector b0 = fromArray(FLOATS, panel, k * 2 * LANES);
      FloatVector b1 = fromArray(FLOATS, panel, k * 2 * LANES + LANES);
      FloatVector x = FloatVector.broadcast(FLOATS, a0[k]);
      c00 = x.fma(b0, c00);
      c01 = x.fma(b1, c01);
      x = FloatVector.broadcast(FLOATS, a1[k]);
      c10 = x.fma(b0, c10);
      c11 = x.fma(b1, c11);
      x = FloatVector.broadcast(FLOATS, a2[k]);
      c20 = x.fma(b0, c20);
      c21 = x.fma(b1, c21);
      x = FloatVector.broadcast(FLOATS, a3[k]);
      c30 = x.fma(b0, c30);
      c31 = x.fma(b1, c31);
    }
    c00.intoArray(out[row], column);
    c01.intoArray(out[row], column + LANES);
    c10.intoArray(out[row1], column);
    c11.intoArray(out[row1], column + LANES);
    c20.intoArray(out[row2], column);
    c21.intoArray(out[row2], column + LANES);
    c30.intoArray(out[row3], column);
    c31.intoArray(out[row3], column + LANES);
  }

  /** The weights' gradient is this product, and needs no copy of the inputs this way. */
  static void multiplyTransposed(float[][] a, float[][] b, float[][] out) {
    int width = b[0].length;
    for (int column = 0; column < width; column += 2 * LANES) {
      for (int row = 0; row < out.length; row += 4) {
        transposedFourByTwo(
            a, b, out, Math.min(row, out.length - 4), Math.min(column, width - 2 * LANES));
      }
    }
  }

  private static void transposedFourByTwo(
      float[][] a, float[][] b, float[][] out, int row, int column) {
    FloatVector c00 = FloatVector.zero(FLOATS), c10 = c00, c20 = c00, c30 = c00;
    FloatVector c01 = c00, c11 = c00, c21 = c00, c31 = c00;
    for (int k = 0; k < b.length; k++) {
      float[] scales = a[k];
      FloatVector b0 = fromArray(FLOATS, b[k], column);
      FloatVector b1 = fromArray(FLOATS, b[k], column + LANES);
      FloatVector x0 = FloatVector.broadcast(FLOATS, scales[row]);
      FloatVector x1 = FloatVector.broadcast(FLOATS, scales[row + 1]);
      FloatVector x2 = FloatVector.broadcast(FLOATS, scales[row + 2]);
      FloatVector x3 = FloatVector.broadcast(FLOATS, scales[row + 3]);
      c00 = x0.fma(b0, c00);
      c10 = x1.fma(b0, c10);
      c20 = x2.fma(b0, c20);
      c30 = x3.fma(b0, c30);
      c01 = x0.fma(b1, c01);
      c11 = x1.fma(b1, c11);
      c21 = x2.fma(b1, c21);
      c31 = x3.fma(b1, c31);
    }
    c00.intoArray(out[row], column);
    c10.intoArray(out[row + 1], column);
    c20.intoArray(out[row + 2], column);
    c30.intoArray(out[row + 3], column);
    c01.intoArray(out[row], column + LANES);
    c11.intoArray(out[row + 1], column + LANES);
    c21.intoArray(out[row + 2], column + LANES);
    c31.intoArray(out[row + 3], column + LANES);
  }
}
