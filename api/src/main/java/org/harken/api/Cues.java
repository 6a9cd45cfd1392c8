package org.harken.api;

/**
 * Binaural cues for each bin of time and frequency.
 *
 * @param values indexed [frame][band][cue]
 */
public record Cues(float[][][] values) {
  /** Returns the number of frames. */
  public int frames() {
    return values.length;
  }
}
