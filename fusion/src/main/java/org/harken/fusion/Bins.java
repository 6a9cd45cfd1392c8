package org.harken.fusion;

import java.util.Arrays;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.harken.numerics.Kernels;
import org.harken.numerics.Scratch;

/** The bins of a window: their probabilities, and how much each counts under each {@link View}. */
final class Bins {
  private static final int ONSET_FRAMES = 3;

  /** Bins 60 dB below the window's level are left out: their cues change with the gain. */
  private static final float FLOOR = -14;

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

  Bins(Window window, Weights weights, Scratch scratch) {
    frames = window.frames();
    bands = window.bands();
    logProbabilities =
        Arrays.stream(window.posteriors().values()).flatMap(Arrays::stream).toArray(float[][]::new);
    directions = logProbabilities[0].length;
    probabilities = scratch.matrix(0, frames * bands, directions);
    float[][] levels = window.ratemap().relative(FLOOR).values();
    float[] background = new float[directions];
    for (int bin = 0; bin < probabilities.length; bin++) {
      Kernels.ROWS.exp(logProbabilities[bin], 0, 1, probabilities[bin]);
      float count = View.BACKGROUND.count(weights.values()[bin / bands][bin % bands], 0, 0);
      if (count >= LEAST_COUNT && levels[bin / bands][bin % bands] > FLOOR) {
        Kernels.ROWS.addScaled(count, probabilities[bin], background);
      }
    }
    counts = count(levels, window.audibleBands(), weights, Kernels.ROWS.indexOfMax(background));
  }

  private float[][] count(
      float[][] levels, int audibleBands, Weights weights, int maskerDirection) {
    float[][] onsets = onsets(levels);
    float[][] byView = new float[View.ALL.size()][frames * bands];
    for (int frame = 0; frame < frames; frame++) {
      for (int band = 0; band < audibleBands; band++) {
        int bin = frame * bands + band;
        float maskerFit = directions * probabilities[bin][maskerDirection];
        for (int view = 0; levels[frame][band] > FLOOR && view < byView.length; view++) {
          float count =
              View.ALL
                  .get(view)
                  .count(weights.values()[frame][band], onsets[frame][band], maskerFit);
          byView[view][bin] = count < LEAST_COUNT ? 0 : count;
        }
      }
    }
    return byView;
  }

  private float[][] onsets(float[][] ratemap) {
    float[][] onsets = new float[frames][bands];
    for (int frame = 0; frame < frames; frame++) {
      float[] before = ratemap[Math.max(0, frame - ONSET_FRAMES)];
      for (int band = 0; band < bands; band++) {
        // One half at a rise of about 3 dB.
        onsets[frame][band] = 2 * (ratemap[frame][band] - before[band]) - 1.5f;
      }
      Kernels.ROWS.sigmoid(onsets[frame]);
    }
    return onsets;
  }
}
