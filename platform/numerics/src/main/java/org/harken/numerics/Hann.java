package org.harken.numerics;

/** The window that frames are weighted with. */
public final class Hann {
  private Hann() {}

  /** Returns the symmetric window, which is zero at both ends. */
  public static float[] window(int length) {
    float[] window = new float[length];
    for (int n = 0; n < length; n++) {
      window[n] = (float) (0.5 - 0.5 * Math.cos(2 * Math.PI * n / (length - 1)));
    }
    return window;
  }
}
