package org.harken.numerics;

/**
 * Compares two ears' Hann-windowed frames in every band, one frame at a time. A source on the left
 * peaks below the middle lag. It is for one thread.
 */
public final class Correlogram {
  private final float[] window;
  private final int maxLag;
  private final double epsilon;
  private final float[] paddedLeft;
  private final float[] windowedRight;
  private final float[] leftEnergy;
  private final float[] rightEnergy;
  private final float[][] products;

  /** Tries delays of up to {@code maxLag} samples; {@code epsilon} is the power of silence. */
  public Correlogram(int bands, int frameLength, int maxLag, double epsilon) {
    this.maxLag = maxLag;
    this.epsilon = epsilon;
    window = Hann.window(frameLength);
    paddedLeft = new float[(frameLength + 2 * maxLag) * bands];
    windowedRight = new float[frameLength * bands];
    leftEnergy = new float[bands];
    rightEnergy = new float[bands];
    products = new float[2 * maxLag + 1][bands];
  }

  /** Returns the number of delays that are tried. */
  public int lags() {
    return products.length;
  }

  /** Takes the next frame, indexed {@code sample * bands + band}. */
  public void measure(float[] left, float[] right) {
    Kernels.BANDS.window(left, window, maxLag, paddedLeft, leftEnergy);
    Kernels.BANDS.window(right, window, 0, windowedRight, rightEnergy);
    Kernels.BANDS.correlate(paddedLeft, windowedRight, products);
  }

  /** Writes one band's normalised cross-correlation to the first {@link #lags} of {@code out}. */
  public void correlation(int band, float[] out) {
    float scale =
        (float) (1 / (Math.sqrt((double) leftEnergy[band] * rightEnergy[band]) + epsilon));
    for (int lag = 0; lag < products.length; lag++) {
      out[lag] = products[lag][band] * scale;
    }
  }

  /** Returns by how many dB the left ear is louder in one band. */
  public float levelDifference(int band) {
    double floor = epsilon * window.length;
    return (float) (10 * Math.log10((leftEnergy[band] + floor) / (rightEnergy[band] + floor)));
  }
}
