package org.harken.fusion;

import java.util.Arrays;
import org.harken.api.Ratemap;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.harken.numerics.Kernels;
import org.harken.numerics.Scratch;

/** The bins of a window: their probabilities, and how much each counts under each {@link View}. */
final class Bins {
  private static final int ONSET_FRAMES = 3;

  /** Smaller counts are dropped: their products would be slow denormals. */
  private static final float LEAST_COUNT = 1e-9f;

  final int frames;
  final int bands;
  final int directions;

  /** Indexed [frame · bands + band][direction]. */
  final float[][] probabilities;

  final float[][] logProbabilities;

  /** Indexed [view][frame · bands + band]. */
  final float[][] counts;

  private final float[] power;
  private final float[] targetPower;

  Bins(Window window, Weights weights, Scratch scratch) {
    frames = window.frames();
    bands = window.bands();
    logProbabilities =
        Arrays.stream(window.posteriors().values()).flatMap(Arrays::stream).toArray(float[][]::new);
    directions = logProbabilities[0].length;
    probabilities = scratch.matrix(0, frames * bands, directions);
    float[][] levels = window.ratemap().relative(Ratemap.RELATIVE_FLOOR).values();
    power = new float[bands];
    targetPower = new float[bands];
    addPower(levels, weights);
    float[] background = new float[directions];
    for (int bin = 0; bin < probabilities.length; bin++) {
      Kernels.rows().exp(logProbabilities[bin], 0, 1, probabilities[bin]);
      float count = View.BACKGROUND.count(weights.values()[bin / bands][bin % bands], 0, 0, 0);
      if (count >= LEAST_COUNT && levels[bin / bands][bin % bands] > Ratemap.RELATIVE_FLOOR) {
        Kernels.rows().addScaled(count, probabilities[bin], background);
      }
    }
    counts = count(levels, window.audibleBands(), weights, Kernels.rows().indexOfMax(background));
  }

  private float[][] count(
      float[][] levels, int audibleBands, Weights weights, int maskerDirection) {
    float[][] byView = new float[View.ALL.size()][frames * bands];
    float[] loudness = new float[bands];
    float[] onsets = new float[bands];
    for (int frame = 0; frame < frames; frame++) {
      float[] before = levels[Math.max(0, frame - ONSET_FRAMES)];
      for (int band = 0; band < bands; band++) {
        // One half at 9 dB under the window's level, and at a rise of about 3 dB.
        loudness[band] = levels[frame][band] + 2;
        onsets[band] = 2 * (levels[frame][band] - before[band]) - 1.5f;
      }
      Kernels.rows().sigmoid(loudness);
      Kernels.rows().sigmoid(onsets);
      for (int band = 0; band < audibleBands; band++) {
        int bin = frame * bands + band;
        float weight = weights.values()[frame][band];
        float maskerFit = directions * probabilities[bin][maskerDirection];
        for (int view = 0;
            levels[frame][band] > Ratemap.RELATIVE_FLOOR && view < byView.length;
            view++) {
          float count = View.ALL.get(view).count(weight, loudness[band], onsets[band], maskerFit);
          byView[view][bin] = count < LEAST_COUNT ? 0 : count;
        }
      }
    }
    return byView;
  }

  /** Returns the share of the window's power that lies in some bands, in all or in the target's. */
  float powerShare(int fromBand, int toBand, boolean targetOnly) {
    float[] byBand = targetOnly ? targetPower : power;
    return Kernels.rows().sum(Arrays.copyOfRange(byBand, fromBand, toBand)) / (frames * bands);
  }

  private void addPower(float[][] levels, Weights weights) {
    float[] row = new float[bands];
    for (int frame = 0; frame < frames; frame++) {
      Kernels.rows().exp(levels[frame], 0, 1, row);
      for (int band = 0; band < bands; band++) {
        float weight = weights.values()[frame][band];
        power[band] += row[band];
        targetPower[band] += weight * weight * row[band];
      }
    }
  }
}
