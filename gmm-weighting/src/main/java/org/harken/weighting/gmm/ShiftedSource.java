package org.harken.weighting.gmm;

import java.util.Arrays;
import org.harken.numerics.Kernels;

/** One source's side of the log-max model on one window. Each row runs over the frames. */
final class ShiftedSource {
  /** Indexed [component][band]: the density at what was heard, over the chance of being below. */
  final float[][][] hazards;

  /** By component: the log of its prior times the chance of being below in every band. */
  final float[][] logBelow;

  /** By component: its posterior, the paper's γ summed over the other source's components. */
  final float[][] responsibility;

  /** Indexed [component][band]: the part of that in which the other source masks this one. */
  final float[][][] masked;

  final Gmm gmm;

  private final float[][] heard;
  private float[] shift = new float[0];

  /** Takes the ratemap indexed [band][frame]. */
  ShiftedSource(Gmm gmm, float[][] heard) {
    this.gmm = gmm;
    this.heard = heard;
    int columns = heard[0].length;
    hazards = new float[gmm.components()][heard.length][columns];
    masked = new float[gmm.components()][heard.length][columns];
    logBelow = new float[gmm.components()][columns];
    responsibility = new float[gmm.components()][columns];
  }

  int bands() {
    return heard.length;
  }

  int components() {
    return gmm.components();
  }

  /** Starts an expectation step with the means shifted. */
  void reset(float[] newShift) {
    boolean moved = !Arrays.equals(shift, newShift);
    shift = newShift.clone();
    for (int k = 0; k < components(); k++) {
      Arrays.fill(responsibility[k], 0);
      for (float[] row : masked[k]) {
        Arrays.fill(row, 0);
      }
      if (moved) {
        evaluate(k);
      }
    }
  }

  private void evaluate(int k) {
    float[] logCdf = new float[heard[0].length];
    Arrays.fill(logBelow[k], (float) Math.log(gmm.priors()[k]));
    for (int band = 0; band < heard.length; band++) {
      float mean = gmm.means()[k][band] + shift[band];
      float deviation = (float) Math.sqrt(gmm.variances()[k][band]);
      Kernels.MIXTURES.normalTail(heard[band], mean, deviation, hazards[k][band], logCdf);
      Kernels.ROWS.addScaled(1, logCdf, logBelow[k]);
    }
  }

  /**
   * Returns the paper's update of β. A source that is heard has the level that was observed; one
   * that is masked has its mean below that level, μ - σ²·hazard.
   */
  float[] expectedShift(int frames) {
    float[] expected = shift.clone();
    // A frame's responsibilities sum to one, so all that was heard counts once.
    for (int band = 0; band < heard.length; band++) {
      expected[band] = Kernels.ROWS.sum(heard[band]) / frames;
    }
    for (int k = 0; k < components(); k++) {
      float all = Kernels.ROWS.sum(responsibility[k]);
      for (int band = 0; band < heard.length; band++) {
        float[] maskedPart = masked[k][band];
        float hidden = Kernels.ROWS.sum(maskedPart);
        float whenHeard =
            -Kernels.ROWS.dot(maskedPart, heard[band]) - (all - hidden) * gmm.means()[k][band];
        float whenMasked =
            hidden * shift[band]
                - gmm.variances()[k][band] * Kernels.ROWS.dot(maskedPart, hazards[k][band]);
        expected[band] += (whenHeard + whenMasked) / frames;
      }
    }
    return expected;
  }
}
