package org.harken.numerics;

import java.util.function.Supplier;

/**
 * Compares two ears' Hann-windowed frames in every band, one frame at a time. A source on the left
 * peaks below the middle lag. It is for one thread.
 */
public final class Correlogram {
  private final int frameLength;
  private final double epsilon;
  private final Supplier<LagSums> room;
  private LagSums sums;

  /** Tries delays of up to {@code maxLag} samples; {@code epsilon} is the power of silence. */
  public Correlogram(int bands, int frameLength, int maxLag, double epsilon) {
    this.frameLength = frameLength;
    this.epsilon = epsilon;
    room = Kernels.lagSums(bands, Hann.window(frameLength), maxLag);
    sums = room.get();
  }

  /** Returns the number of delays that are tried. */
  public int lags() {
    return sums.products.length;
  }

  /** Takes the next frame, indexed {@code sample * bands + band}. */
  public void measure(float[] left, float[] right) {
    sums = room.get();
    sums.measure(left, right);
  }

  /** Writes one band's normalised cross-correlation to the first {@link #lags} of {@code out}. */
  public void correlation(int band, float[] out) {
    float scale =
        (float)
            (1 / (Math.sqrt((double) sums.leftEnergy[band] * sums.rightEnergy[band]) + epsilon));
    for (int lag = 0; lag < lags(); lag++) {
      out[lag] = sums.products[lag][band] * scale;
    }
  }

  /** Returns by how many dB the left ear is louder in one band. */
  public float levelDifference(int band) {
    double floor = epsilon * frameLength;
    return (float)
        (10 * Math.log10((sums.leftEnergy[band] + floor) / (sums.rightEnergy[band] + floor)));
  }
}
