package org.harken.extractor;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The stretches of frequency that the network has a row for, at any sample rate. They resolve a
 * voice's harmonics up to 2 kHz, and grow wider above. The last takes in all that is past 8 kHz.
 */
final class Cells {
  static final int COUNT = 160;

  /** Each octave from 1 kHz up has so many. */
  private static final int PER_OCTAVE = 32;

  private static final double FINEST_HERTZ = 15.625;

  private final int[] cellOfBin;

  Cells(Framing framing) {
    cellOfBin = new int[framing.bins()];
    Arrays.setAll(cellOfBin, bin -> cellAt(bin * framing.hertzApart()));
  }

  private static int cellAt(double hertz) {
    int fine = (int) Math.round(hertz / FINEST_HERTZ);
    int octave = Math.max(0, Math.getExponent((double) fine / PER_OCTAVE));
    return Math.min(COUNT - 1, octave * PER_OCTAVE + (fine >> octave));
  }

  /** Returns each cell's sum of a value of its bins. */
  double[] sum(IntToDoubleFunction ofBin) {
    double[] sums = new double[COUNT];
    for (int bin = 0; bin < cellOfBin.length; bin++) {
      sums[cellOfBin[bin]] += ofBin.applyAsDouble(bin);
    }
    return sums;
  }

  /** Returns for each bin one column of its cell's row. */
  float[] spread(float[][] rows, int firstRow, int column) {
    float[] bins = new float[cellOfBin.length];
    for (int bin = 0; bin < bins.length; bin++) {
      bins[bin] = rows[firstRow + cellOfBin[bin]][column];
    }
    return bins;
  }
}
