package org.harken.recurrent;

import java.util.List;
import java.util.Map;
import org.harken.api.Layout;
import org.harken.api.Model;
import org.harken.api.Tensor;

/** Brings each cue of each band to a mean of 0 and a deviation of 1. */
final class CueScale {
  private static final String MEAN = "cues.mean";
  private static final String FACTOR = "cues.factor";

  /** A dead ear gives cues far outside all that was learned. */
  private static final float LARGEST = 6;

  private final float[] mean;
  private final float[] factor;

  CueScale(Model model, Layout layout) {
    mean = model.tensor(MEAN, layout.bands(), layout.cueCount()).values();
    factor = model.tensor(FACTOR, layout.bands(), layout.cueCount()).values();
  }

  /** Returns the tensors that scale frames like these. */
  static Map<String, Tensor> fit(List<float[][]> frames, Layout layout) {
    int count = layout.cueCount();
    float[] mean = new float[layout.bands() * count];
    float[] factor = new float[mean.length];
    for (int i = 0; i < mean.length; i++) {
      double sum = 0;
      double squares = 0;
      for (float[][] frame : frames) {
        double value = frame[i / count][i % count];
        sum += value / frames.size();
        squares += value * value / frames.size();
      }
      mean[i] = (float) sum;
      factor[i] = (float) (1 / Math.sqrt(Math.max(1e-6, squares - sum * sum)));
    }
    return Map.of(
        MEAN,
        Tensor.of(mean, layout.bands(), count),
        FACTOR,
        Tensor.of(factor, layout.bands(), count));
  }

  /** Writes a bin's scaled cues at the start of a row. */
  void apply(float[] cues, int band, float[] row) {
    int first = band * cues.length;
    for (int i = 0; i < cues.length; i++) {
      float value = (cues[i] - mean[first + i]) * factor[first + i];
      row[i] = value > LARGEST ? LARGEST : value < -LARGEST ? -LARGEST : value;
    }
  }
}
