package org.harken.recurrent;

import java.util.Arrays;
import org.harken.numerics.Kernels;
import org.harken.numerics.Product;

/**
 * Compares frames, band by band, with those that a source was enrolled from. A {@link
 * SourceEmbedding} is one mean of them all, in which a crying baby and a siren are much the same.
 */
final class TemplateMatch {
  /** The measures of a bin. A frame's row holds one measure of every band, then the next. */
  static final int MEASURES = 3;

  private final int bands;
  private final int count;
  private final Product match;
  private final Product recall;
  private final float[] mean;
  private final float[] spread;

  /** Takes the {@link LevelFeatures} of the enrolled frames, of which there may be none. */
  TemplateMatch(float[][] enrolled, int bands) {
    this.bands = bands;
    float[][] sketches =
        Arrays.stream(EnrolmentClips.sample(enrolled, 0))
            .filter(row -> loudest(row) > Format.TEMPLATE_PAUSE)
            .map(this::sketch)
            .toArray(float[][]::new);
    count = sketches.length;
    float[][] sketchesByColumn = new float[2 * bands][sketches.length];
    float[] minusHalfSquares = new float[sketches.length];
    for (int i = 0; i < sketches.length; i++) {
      minusHalfSquares[i] = -Kernels.rows().dot(sketches[i], sketches[i]) / 2;
      for (int j = 0; j < sketchesByColumn.length; j++) {
        sketchesByColumn[j][i] = sketches[i][j];
      }
    }
    match = Kernels.product(sketchesByColumn, minusHalfSquares);
    recall = Kernels.product(sketches, new float[2 * bands]);
    mean = new float[bands];
    spread = new float[bands];
    for (float[] row : enrolled) {
      for (int band = 0; band < bands; band++) {
        mean[band] += (float) Math.exp(row[band]) / enrolled.length;
        spread[band] += Math.abs(row[LevelFeatures.ABOVE_MEAN * bands + band]) / enrolled.length;
      }
    }
    for (int band = 0; band < bands; band++) {
      mean[band] = (float) Math.log(mean[band]);
    }
  }

  /**
   * Returns for each frame how far each bin lies above the enrolment's mean, how much that band
   * varied there, and how far it lies above the likest enrolled frames. Two distances from the
   * enrolled frames end the row: the least and the mean. With no enrolment all are 0.
   */
  float[][] of(float[][] levels) {
    float[][] rows = new float[levels.length][MEASURES * bands + 2];
    if (count == 0) {
      return rows;
    }
    float[][] own = Arrays.stream(levels).map(this::sketch).toArray(float[][]::new);
    float[][] matches = new float[own.length][count];
    float[][] weights = new float[own.length][count];
    match.apply(own, matches);
    for (int frame = 0; frame < rows.length; frame++) {
      float square = Kernels.rows().dot(own[frame], own[frame]);
      float best = Kernels.rows().max(matches[frame]);
      rows[frame][MEASURES * bands] = distance(square, best);
      rows[frame][MEASURES * bands + 1] =
          distance(square, Kernels.rows().sum(matches[frame]) / count);
      Kernels.rows().exp(matches[frame], best, 2 * Format.TEMPLATE_SHARPNESS, weights[frame]);
    }
    float[][] recalled = new float[own.length][2 * bands];
    recall.apply(weights, recalled);
    float scale = (float) (2 * Math.sqrt(bands));
    for (int frame = 0; frame < rows.length; frame++) {
      float total = Kernels.rows().sum(weights[frame]);
      for (int band = 0; band < bands; band++) {
        rows[frame][band] = levels[frame][band] - mean[band];
        rows[frame][bands + band] = 2 * spread[band] - 1;
        rows[frame][2 * bands + band] = scale * (own[frame][band] - recalled[frame][band] / total);
      }
    }
    return rows;
  }

  /** Returns a frame's loudness across the bands, scaled to a length of 1, and its change. */
  private float[] sketch(float[] row) {
    float[] loudness = new float[bands];
    Kernels.rows().exp(Arrays.copyOf(row, bands), loudest(row), 1, loudness);
    float size = (float) Math.sqrt(Kernels.rows().dot(loudness, loudness));
    float[] sketch = new float[2 * bands];
    for (int band = 0; band < bands; band++) {
      sketch[band] = loudness[band] / size;
      sketch[bands + band] =
          Format.TEMPLATE_RISE_WEIGHT * sketch[band] * row[LevelFeatures.RISE * bands + band] / 2;
    }
    return sketch;
  }

  private float loudest(float[] row) {
    return Kernels.rows().max(Arrays.copyOf(row, bands));
  }

  private static float distance(float square, float match) {
    return (float) (8 * Math.sqrt(Math.max(0, square - 2 * match)) - 3);
  }
}
