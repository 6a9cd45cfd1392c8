package org.harken.recurrent;

import org.harken.numerics.Kernels;

/**
 * Tells the weighting which bins point the same way. It is never told where, so it can't learn to
 * prefer a direction.
 */
final class DirectionAgreement {
  private static final int MEASURES = 3;

  private final float[] recent;

  DirectionAgreement(int directions) {
    recent = new float[directions];
  }

  /**
   * Returns for each frame how sure each band is, and how far it supports the frame's direction and
   * that of the last half second.
   *
   * @param posteriors a row for each band of each frame
   */
  float[][] next(float[][] posteriors, float[][] heard) {
    int bands = heard[0].length;
    float chance = (float) -Math.log(recent.length);
    float[][] rows = new float[heard.length][];
    for (int frame = 0; frame < rows.length; frame++) {
      float[] now = new float[recent.length];
      for (int band = 0; band < bands; band++) {
        Kernels.rows().addScaled(heard[frame][band], posteriors[frame * bands + band], now);
      }
      Kernels.rows().addScaled(Format.DIRECTION_DECAY - 1, recent, recent);
      Kernels.rows().addScaled(1, now, recent);
      int best = Kernels.rows().indexOfMax(now);
      int recentBest = Kernels.rows().indexOfMax(recent);
      float[] row = new float[MEASURES * bands];
      for (int band = 0; band < bands; band++) {
        float[] bin = posteriors[frame * bands + band];
        float scale = heard[frame][band] / 2;
        row[band] = scale * (Kernels.rows().max(bin) - chance);
        row[bands + band] = scale * Math.max(-3, bin[best] - chance);
        row[2 * bands + band] = scale * Math.max(-3, bin[recentBest] - chance);
      }
      rows[frame] = row;
    }
    return rows;
  }
}
