package org.harken.recurrent;

import java.util.List;
import java.util.Map;
import org.harken.api.Tensor;

/** Brings each cue of each band to a mean of 0 and a deviation of 1. */
final class CueScale {
  private static final String MEAN = "cues.mean";
  private static final String FACTOR = "cues.factor";
  static final List<String> NAMES = List.of(MEAN, FACTOR);

  private final float[] mean;
  private final float[] factor;

  CueScale(RecurrentModel model) {
    mean = model.stored().tensor(MEAN, model.bands(), model.layout().cueCount()).values();
    factor = model.stored().tensor(FACTOR, model.bands(), model.layout().cueCount()).values();
  }

  /** Returns the tensors that scale frames like these. */
  static Map<String, Tensor> fit(List<float[][]> frames) {
    int bands = frames.get(0).length;
    int count = frames.get(0)[0].length;
    float[] mean = new float[bands * count];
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
    return Map.of(MEAN, Tensor.of(mean, bands, count), FACTOR, Tensor.of(factor, bands, count));
  }

  /** Writes a bin's scaled cues at the start of a row. */
  void apply(float[] cues, int band, float[] row) {
    int first = band * cues.length;
    for (int i = 0; i < cues.length; i++) {
      float value = (cues[i] - mean[first + i]) * factor[first + i];
      row[i] =
          value > Format.LARGEST_CUE
              ? Format.LARGEST_CUE
              : value < -Format.LARGEST_CUE ? -Format.LARGEST_CUE : value;
    }
  }
}
