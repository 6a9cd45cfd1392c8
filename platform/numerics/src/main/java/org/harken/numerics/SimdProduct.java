package org.harken.numerics;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.harken.numerics.Simd.FLOATS;
import static org.harken.numerics.Simd.LANES;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;

/**
 * A matrix product in tiles that stay in registers. A tile at an edge overlaps its neighbour and
 * writes the same values again, which is cheaper than masking.
 */
final class SimdProduct implements Product {
  private static final int WIDTH = 2 * LANES;

  private final float[] bias;

  /** The matrix in panels of two vectors' width, and what is left in strips of one. */
  private final float[][] panels;

  private final float[][] strips;

  SimdProduct(float[][] b, float[] bias) {
    this.bias = bias;
    panels = new float[bias.length / WIDTH][];
    strips = new float[(bias.length % WIDTH + LANES - 1) / LANES][];
    for (int i = 0; i < panels.length; i++) {
      panels[i] = panel(b, i * WIDTH, WIDTH);
    }
    for (int i = 0; i < strips.length; i++) {
      strips[i] = panel(b, columnOfStrip(i), LANES);
    }
  }

  @Override
  public void apply(float[][] a, float[][] out) {
    for (int i = 0; i < panels.length; i++) {
      for (int row = 0; row < a.length; row += 4) {
        fourByTwo(a, panels[i], bias, out, row, i * WIDTH);
      }
    }
    for (int i = 0; i < strips.length; i++) {
      multiplyStrip(a, strips[i], out, columnOfStrip(i));
    }
  }

  private int columnOfStrip(int strip) {
    return Math.max(0, Math.min((2 * panels.length + strip) * LANES, bias.length - LANES));
  }

  /** Copies some vectors of each row together, so that the compiler can drop the bounds checks. */
  static float[] panel(float[][] b, int column, int width) {
    float[] panel = new float[b.length * width];
    for (int k = 0; k < b.length; k++) {
      System.arraycopy(b[k], column, panel, k * width, Math.min(width, b[k].length - column));
    }
    return panel;
  }

  /** Computes one vector's worth of columns, or all of them if there are fewer. */
  private void multiplyStrip(float[][] a, float[] panel, float[][] out, int column) {
    float[] start = Arrays.copyOfRange(bias, column, column + LANES);
    float[] tile = new float[8 * LANES];
    for (int row = 0; row < a.length; row += 8) {
      eightByOne(a, panel, start, tile, row);
      for (int i = row; i < Math.min(row + 8, a.length); i++) {
        System.arraycopy(tile, (i - row) * LANES, out[i], column, Math.min(LANES, bias.length));
      }
    }
  }

  private static void eightByOne(float[][] a, float[] panel, float[] start, float[] tile, int row) {
    int last = a.length - 1;
    float[] a0 = a[row], a1 = a[Math.min(row + 1, last)];
    float[] a2 = a[Math.min(row + 2, last)], a3 = a[Math.min(row + 3, last)];
    float[] a4 = a[Math.min(row + 4, last)], a5 = a[Math.min(row + 5, last)];
    float[] a6 = a[Math.min(row + 6, last)], a7 = a[Math.min(row + 7, last)];
    FloatVector c0 = fromArray(FLOATS, start, 0), c1 = c0, c2 = c0, c3 = c0;
    FloatVector c4 = c0, c5 = c0, c6 = c0, c7 = c0;
    for (int k = 0, at = 0; k < panel.length / LANES; k++, at += LANES) {
      FloatVector b = fromArray(FLOATS, panel, at);
      c0 = FloatVector.broadcast(FLOATS, a0[k]).fma(b, c0);
      c1 = FloatVector.broadcast(FLOATS, a1[k]).fma(b, c1);
      c2 = FloatVector.broadcast(FLOATS, a2[k]).fma(b, c2);
      c3 = FloatVector.broadcast(FLOATS, a3[k]).fma(b, c3);
      c4 = FloatVector.broadcast(FLOATS, a4[k]).fma(b, c4);
      c5 = FloatVector.broadcast(FLOATS, a5[k]).fma(b, c5);
      c6 = FloatVector.broadcast(FLOATS, a6[k]).fma(b, c6);
      c7 = FloatVector.broadcast(FLOATS, a7[k]).fma(b, c7);
    }
    c0.intoArray(tile, 0);
    c1.intoArray(tile, LANES);
    c2.intoArray(tile, 2 * LANES);
    c3.intoArray(tile, 3 * LANES);
    c4.intoArray(tile, 4 * LANES);
    c5.intoArray(tile, 5 * LANES);
    c6.intoArray(tile, 6 * LANES);
    c7.intoArray(tile, 7 * LANES);
  }

  /** With ten sums, Java 17 spills some of AVX2's registers in about half of its runs. */
  private static void fourByTwo(
      float[][] a, float[] panel, float[] bias, float[][] out, int row, int column) {
    int last = a.length - 1;
    int row1 = Math.min(row + 1, last), row2 = Math.min(row + 2, last);
    int row3 = Math.min(row + 3, last);
    float[] a0 = a[row], a1 = a[row1], a2 = a[row2], a3 = a[row3];
    FloatVector c00 = fromArray(FLOATS, bias, column), c10 = c00, c20 = c00, c30 = c00;
    FloatVector c01 = fromArray(FLOATS, bias, column + LANES), c11 = c01, c21 = c01, c31 = c01;
    // A second counter compiles to a shorter loop than k * WIDTH does.
    for (int k = 0, at = 0; k < panel.length / WIDTH; k++, at += WIDTH) {
      FloatVector b0 = fromArray(FLOATS, panel, at);
      FloatVector b1 = fromArray(FLOATS, panel, at + LANES);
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
}
