package org.harken.io;

import java.util.Locale;
import org.harken.api.HarkenException;

/** The most that the readers accept. Each is listed in docs/limits.md. */
public final class Limits {
  public static final int LOWEST_RATE = 8_000;
  public static final int HIGHEST_RATE = 384_000;
  public static final int CHANNELS = 256;

  /** In multiples of full scale: room for floats that hold 24-bit integers. */
  public static final float SAMPLE_SIZE = 1 << 24;

  /** Tags and pictures before the first sample. */
  public static final int AUDIO_HEADER_BYTES = 256 << 20;

  /** Over all channels, for a clip or a room folder, whose size shows only as it is read. */
  public static final int SAMPLES_IN_MEMORY = 20_000_000;

  public static final int MODEL_HEADER_BYTES = 1 << 20;
  public static final int MODEL_VALUES = 25_000_000;

  public static final int SOFA_MEASUREMENTS = 200_000;
  public static final int SOFA_PLANE_SAMPLES = 100_000_000;
  public static final int SOFA_CHUNK_BYTES = 128 << 20;
  public static final int RESPONSE_SAMPLES = 2_000_000;
  public static final int DIRECTIONS = 3_600;

  public static final int ROW_CHARACTERS = 100_000;
  public static final int SETTINGS_CHARACTERS = 1_000_000;
  public static final int TABLE_CHARACTERS = 30_000_000;
  public static final int TABLE_ROWS = 200_000;
  public static final int YAW_CHARACTERS = 500_000_000;
  public static final int YAW_ROWS = 4_000_000;

  private Limits() {}

  /** Returns a sample rate that a file states, if it is within the limits. */
  public static int requireRate(double rate, String name) {
    if (!(rate >= LOWEST_RATE && rate <= HIGHEST_RATE)) {
      throw new HarkenException(
          String.format(
              Locale.ROOT,
              "%s has a sample rate of %.0f Hz; resample it to between %d and %d Hz",
              name,
              rate,
              LOWEST_RATE,
              HIGHEST_RATE));
    }
    return (int) Math.round(rate);
  }

  /** Refuses samples that are no numbers or are absurdly large; the first has some index. */
  public static void requireSamples(float[] samples, long first, String where) {
    for (int n = 0; n < samples.length; n++) {
      if (Float.isNaN(samples[n]) || Math.abs(samples[n]) > SAMPLE_SIZE) {
        throw new HarkenException(
            "sample %s of %s is %s; full scale is 1".formatted(first + n, where, samples[n]));
      }
    }
  }
}
