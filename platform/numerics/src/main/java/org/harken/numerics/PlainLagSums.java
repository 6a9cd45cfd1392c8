package org.harken.numerics;

import java.util.Arrays;

/**
 * The sums in plain loops. A frame is cut into stretches, and row n holds sample n of each. A delay
 * is then another row, not an offset, and the compiler can vectorise the products.
 */
final class PlainLagSums extends LagSums {
  private static final int STRETCHES = 8;

  private final int bands;
  private final int maxLag;
  private final int stretch;
  private final float[][] tapers;
  private final float[][] leftRows;
  private final float[][] rightRows;
  private final float[] sums;

  PlainLagSums(int bands, float[] taper, int maxLag) {
    super(bands, maxLag);
    this.bands = bands;
    this.maxLag = maxLag;
    stretch = 2 * ((taper.length + 2 * STRETCHES - 1) / (2 * STRETCHES));
    sums = new float[STRETCHES * bands];
    tapers = Graph.matrix(stretch, sums.length);
    leftRows = Graph.matrix(stretch + 2 * maxLag, sums.length);
    rightRows = Graph.matrix(stretch, sums.length);
    for (int n = 0; n < taper.length; n++) {
      int first = n / stretch * bands;
      Arrays.fill(tapers[n % stretch], first, first + bands, taper[n]);
    }
  }

  @Override
  void measure(float[] left, float[] right) {
    cut(left, leftRows, maxLag);
    cut(right, rightRows, 0);
    for (int n = 0; n < maxLag; n++) {
      borrow(n);
      borrow(leftRows.length - 1 - n);
    }
    sumProducts(leftRows, maxLag, leftRows, maxLag, leftEnergy);
    sumProducts(rightRows, 0, rightRows, 0, rightEnergy);
    for (int lag = 0; lag < products.length; lag++) {
      sumProducts(leftRows, lag, rightRows, 0, products[lag]);
    }
  }

  private void cut(float[] frame, float[][] rows, int firstRow) {
    for (int n = 0; n < stretch; n++) {
      float[] row = rows[firstRow + n];
      for (int from = n * bands, to = 0;
          from < frame.length;
          from += stretch * bands, to += bands) {
        System.arraycopy(frame, from, row, to, bands);
      }
      float[] taper = tapers[n];
      for (int j = 0; j < row.length; j++) {
        row[j] *= taper[j];
      }
    }
  }

  /** Fills a row that lies before or after the stretches from their neighbours. */
  private void borrow(int row) {
    float[] source = leftRows[maxLag + Math.floorMod(row - maxLag, stretch)];
    int shift = Math.floorDiv(row - maxLag, stretch) * bands;
    int length = source.length - Math.abs(shift);
    if (length > 0) {
      System.arraycopy(source, Math.max(0, shift), leftRows[row], Math.max(0, -shift), length);
    }
  }

  private void sumProducts(float[][] a, int atA, float[][] b, int atB, float[] out) {
    Arrays.fill(sums, 0);
    for (int n = 0; n < stretch; n += 2) {
      addTwoProducts(a, atA + n, b, atB + n, sums);
    }
    for (int band = 0; band < bands; band++) {
      float sum = 0;
      for (int part = 0; part < STRETCHES; part++) {
        sum += sums[part * bands + band];
      }
      out[band] = sum;
    }
  }

  /** Any more in one loop, and the compiler no longer vectorises it. */
  private static void addTwoProducts(float[][] a, int atA, float[][] b, int atB, float[] sums) {
    float[] a0 = a[atA], a1 = a[atA + 1], b0 = b[atB], b1 = b[atB + 1];
    for (int j = 0; j < sums.length; j++) {
      sums[j] += a0[j] * b0[j] + a1[j] * b1[j];
    }
  }
}
