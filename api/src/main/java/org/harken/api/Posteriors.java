package org.harken.api;

/**
 * Where each bin of time and frequency seems to come from.
 *
 * @param values natural logs of probabilities on the {@link AzimuthGrid}, indexed
 *     [frame][band][direction]
 */
public record Posteriors(float[][][] values) {
  /** Returns the number of frames. */
  public int frames() {
    return values.length;
  }
}
