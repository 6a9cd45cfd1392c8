package org.harken.api;

/**
 * The spectrum that source models describe.
 *
 * @param values the natural log of each bin's power, indexed [frame][band]
 */
public record Ratemap(float[][] values) {
  /** The power that a bin of digital silence is given, so that its log is finite. */
  public static final float SILENT_POWER = 2.2e-16f;

  /** Returns the number of frames. */
  public int frames() {
    return values.length;
  }
}
