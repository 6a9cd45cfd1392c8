package org.harken.numerics;

/**
 * For each band, four equal complex one-pole filters in a row.
 *
 * @param poleReal the real part of each band's pole
 * @param poleImaginary its imaginary part
 * @param gain what the real part of the last filter's output is multiplied by
 */
public record Resonators(float[] poleReal, float[] poleImaginary, float[] gain) {
  /** Returns the number of bands. */
  public int bands() {
    return gain.length;
  }

  /** Returns the state of filters at rest: real and imaginary part of each in turn, by band. */
  public float[][] restingState() {
    return new float[8][bands()];
  }
}
