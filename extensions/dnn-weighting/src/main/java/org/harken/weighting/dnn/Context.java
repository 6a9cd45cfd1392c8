package org.harken.weighting.dnn;

import java.util.Arrays;
import org.harken.api.Ratemap;
import org.harken.api.SourceModel;
import org.harken.api.Weights;
import org.harken.api.Window;

/**
 * What the network sees of a window: for each frame its surroundings, and a summary of the whole.
 */
final class Context {

  private static final int[] RATEMAP_OFFSETS = {-12, -7, -4, -2, -1, 0, 1, 2, 4, 7, 12};
  private static final int[] WEIGHT_OFFSETS = {-3, 0, 3};

  /** The median, the spreads below and above it, and the mean of the earlier weights. */
  private static final int BAND_SUMMARIES = 4;

  private static final int FLAGS = 4;
  private static final int LONGEST_TRAINED_FRAMES = 300;

  private final float[][] aboveMedian;
  private final float[][] earlier;
  private final float[] summary;

  Context(Window window, Weights earlierWeights) {
    int bands = window.bands();
    Ratemap ratemap = window.ratemap().relative(Ratemap.RELATIVE_FLOOR);
    earlier = earlierWeights.values();
    aboveMedian = ratemap.values();
    summary = new float[summarySize(bands)];
    for (int band = 0; band < bands; band++) {
      summarise(ratemap, band, bands);
    }
    float[] profile = Profile.from(window.target(), bands);
    System.arraycopy(profile, 0, summary, BAND_SUMMARIES * bands, profile.length);
    int flags = summary.length - FLAGS;
    summary[flags] = window.target().kind() == SourceModel.Kind.ANY_SPEECH ? 1 : 0;
    summary[flags + 1] = window.target().kind() == SourceModel.Kind.SPEECH ? 1 : 0;
    summary[flags + 2] = window.background().kind() == SourceModel.Kind.ANYTHING ? 1 : 0;
    summary[flags + 3] = (float) Math.log(Math.min(frames(), LONGEST_TRAINED_FRAMES));
  }

  private void summarise(Ratemap ratemap, int band, int bands) {
    float[] sorted = ratemap.band(band);
    Arrays.sort(sorted);
    float median = quantile(sorted, 0.5);
    summary[band] = median;
    summary[bands + band] = median - quantile(sorted, 0.1);
    summary[2 * bands + band] = quantile(sorted, 0.9) - median;
    for (int frame = 0; frame < sorted.length; frame++) {
      aboveMedian[frame][band] -= median;
      summary[3 * bands + band] += earlier[frame][band] / sorted.length;
    }
  }

  static float quantile(float[] sorted, double share) {
    return sorted[(int) (share * sorted.length)];
  }

  static int inputs(int bands) {
    return (RATEMAP_OFFSETS.length + WEIGHT_OFFSETS.length) * bands + summarySize(bands);
  }

  private static int summarySize(int bands) {
    return (BAND_SUMMARIES + Profile.MEASURES) * bands + FLAGS;
  }

  int frames() {
    return earlier.length;
  }

  /** Writes the network's inputs for one frame, and returns them. */
  float[] fill(int frame, float[] inputs) {
    int at = copy(aboveMedian, frame, RATEMAP_OFFSETS, inputs, 0);
    at = copy(earlier, frame, WEIGHT_OFFSETS, inputs, at);
    System.arraycopy(summary, 0, inputs, at, summary.length);
    return inputs;
  }

  /** Past the window's ends, its first and last frame stand in. */
  private static int copy(float[][] rows, int frame, int[] offsets, float[] inputs, int from) {
    int at = from;
    for (int offset : offsets) {
      float[] row = rows[Math.max(0, Math.min(rows.length - 1, frame + offset))];
      System.arraycopy(row, 0, inputs, at, row.length);
      at += row.length;
    }
    return at;
  }
}
