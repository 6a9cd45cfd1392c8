package org.harken.engine.rig;

import java.util.Arrays;
import org.harken.api.Ears;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * Finds the moments at which each frequency rises, and sums how the ears differ then. A rise is
 * mostly direct sound, and steady hiss has few.
 */
final class OnsetCrossSpectrum {
  private static final double FRAME_SECONDS = 0.024;
  private static final double HIGHEST_HERTZ = 8000;

  /** A bin counts from this many times its recent power, and fully at the next. */
  private static final float RISEN = 2.5f;

  private static final float FULLY_RISEN = 10;

  private CrossSpectrum sums;

  private final FloatFFT_1D transform;
  private final float[] taper;
  private final float[] recent;
  private final Ears frame;
  private final float[] left;
  private final float[] right;
  private int filled;

  OnsetCrossSpectrum(int rate) {
    int size = 2 * Integer.highestOneBit((int) (FRAME_SECONDS * rate));
    int bins = (int) Math.min(size / 2.0, HIGHEST_HERTZ * size / rate);
    transform = new FloatFFT_1D(size);
    taper = new float[size];
    for (int n = 0; n < size; n++) {
      taper[n] = (float) Math.pow(Math.sin(Math.PI * n / size), 2);
    }
    frame = Ears.silence(size);
    left = new float[size];
    right = new float[size];
    recent = new float[bins];
    Arrays.fill(recent, Float.NaN);
    sums = new CrossSpectrum(bins, (double) rate / size);
  }

  /** Returns the sums of a whole recording. */
  static CrossSpectrum of(Ears sound, int rate) {
    OnsetCrossSpectrum onsets = new OnsetCrossSpectrum(rate);
    onsets.hear(sound);
    return onsets.take();
  }

  /** Returns what has been heard since the last call. */
  CrossSpectrum take() {
    CrossSpectrum taken = sums;
    sums = taken.empty();
    return taken;
  }

  void hear(Ears ears) {
    int size = taper.length;
    for (int from = 0; from < ears.length(); ) {
      int length = Math.min(size - filled, ears.length() - from);
      System.arraycopy(ears.left(), from, frame.left(), filled, length);
      System.arraycopy(ears.right(), from, frame.right(), filled, length);
      from += length;
      filled += length;
      if (filled == size) {
        addFrame();
        filled = size / 2;
        System.arraycopy(frame.left(), filled, frame.left(), 0, filled);
        System.arraycopy(frame.right(), filled, frame.right(), 0, filled);
      }
    }
  }

  private void addFrame() {
    for (int n = 0; n < taper.length; n++) {
      left[n] = taper[n] * frame.left()[n];
      right[n] = taper[n] * frame.right()[n];
    }
    transform.realForward(left);
    transform.realForward(right);
    for (int bin = 1; bin < recent.length; bin++) {
      double leftPower = power(left, bin);
      double rightPower = power(right, bin);
      float power = (float) (leftPower + rightPower);
      if (power > RISEN * recent[bin] && leftPower * rightPower > 0) {
        add(
            bin,
            Math.min(1, (power / recent[bin] - RISEN) / (FULLY_RISEN - RISEN)),
            leftPower,
            rightPower);
      }
      // The floor keeps a decay in silence from becoming slow denormals.
      recent[bin] =
          Float.isNaN(recent[bin]) ? power : Math.max(1e-30f, 0.75f * recent[bin] + 0.25f * power);
    }
  }

  private void add(int bin, double weight, double leftPower, double rightPower) {
    double scale = 1 / Math.sqrt(leftPower * rightPower);
    double cosine =
        scale
            * ((double) left[2 * bin] * right[2 * bin]
                + (double) left[2 * bin + 1] * right[2 * bin + 1]);
    double sine =
        scale
            * ((double) left[2 * bin + 1] * right[2 * bin]
                - (double) left[2 * bin] * right[2 * bin + 1]);
    sums.add(bin, weight, cosine, sine, 10 * Math.log10(leftPower / rightPower));
  }

  static double power(float[] spectrum, int bin) {
    return (double) spectrum[2 * bin] * spectrum[2 * bin]
        + (double) spectrum[2 * bin + 1] * spectrum[2 * bin + 1];
  }
}
