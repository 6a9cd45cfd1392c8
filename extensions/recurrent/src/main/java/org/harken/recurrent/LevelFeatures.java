package org.harken.recurrent;

import java.util.Arrays;
import org.harken.api.Ratemap;
import org.harken.numerics.Kernels;

/**
 * Describes one stream's ratemap by its own past, so that a gain changes nothing. Digital silence
 * leaves the past as it was.
 */
final class LevelFeatures {
  /** The measures of a bin. A frame's row holds one measure of every band, then the next. */
  static final int MEASURES = 4;

  /** Where a bin's level above its band's mean is among the measures. */
  static final int ABOVE_MEAN = 1;

  /** Where its rise since the frame before is. */
  static final int RISE = 2;

  private static final int ABOVE_NOISE = 3;

  private final float[] mean;
  private final float[] previous;
  private final float[] noise;
  private double power = Ratemap.SILENT_POWER;
  private int frames;

  LevelFeatures(int bands) {
    mean = new float[bands];
    previous = new float[bands];
    noise = new float[bands];
  }

  /** Under the floor lies only the filters' leakage, whose cues change with the gain. */
  static boolean isAboveFloor(float[] row, int band) {
    return row[band] > relative(Ratemap.RELATIVE_FLOOR + 0.01f);
  }

  /**
   * Returns from a frame's row how loud each bin is, from 0 to 1: a half is 9 dB under the stream's
   * level.
   */
  static float[] loudness(float[] row) {
    return squashed(row, 0, 3, -1);
  }

  /**
   * Returns from a frame's row how steeply each bin rises, from 0 to 1. An onset is mostly direct
   * sound.
   */
  static float[] onsets(float[] row) {
    return squashed(row, RISE, 5, -1.5f);
  }

  private static float[] squashed(float[] row, int measure, float slope, float offset) {
    float[] values = new float[row.length / MEASURES];
    for (int band = 0; band < values.length; band++) {
      values[band] = slope * row[measure * values.length + band] + offset;
    }
    Kernels.rows().sigmoid(values);
    return values;
  }

  /** Returns a row of measures for each of the next frames. */
  float[][] next(Ratemap ratemap) {
    float[][] rows = new float[ratemap.frames()][];
    Arrays.setAll(rows, i -> ratemap.isSilent(i) ? silence() : next(ratemap.values()[i]));
    return rows;
  }

  private float[] silence() {
    float[] row = new float[MEASURES * mean.length];
    Arrays.fill(row, 0, mean.length, relative(Ratemap.RELATIVE_FLOOR));
    return row;
  }

  private float[] next(float[] levels) {
    int bands = levels.length;
    float[] row = new float[MEASURES * bands];
    frames = Math.min(frames + 1, Format.POWER_FRAMES);
    double sum = 0;
    for (float level : levels) {
      sum += Math.exp(level);
    }
    power += (sum / bands - power) / frames;
    float reference = (float) Math.log(power);
    for (int band = 0; band < bands; band++) {
      float level = Math.max(levels[band], reference + Ratemap.RELATIVE_FLOOR);
      float before = frames == 1 ? level : previous[band];
      mean[band] += (level - mean[band]) / Math.min(frames, Format.MEAN_LEVEL_FRAMES);
      float smoothed = (level + before) / 2;
      noise[band] = frames == 1 ? level : Math.min(smoothed, noise[band] + Format.NOISE_CREEP);
      noise[band] = Math.max(noise[band], reference + Ratemap.RELATIVE_FLOOR);
      row[band] = relative(level - reference);
      row[ABOVE_MEAN * bands + band] = clipped((level - mean[band]) / 2);
      row[RISE * bands + band] = clipped(level - before);
      row[ABOVE_NOISE * bands + band] = clipped((level - noise[band]) / 3 - 1);
      previous[band] = level;
    }
    return row;
  }

  private static float relative(float level) {
    return (level + 3) / 3;
  }

  private static float clipped(float value) {
    return Math.max(-Format.LARGEST_LEVEL_FEATURE, Math.min(Format.LARGEST_LEVEL_FEATURE, value));
  }
}
