package org.harken.io.room;

import java.util.stream.IntStream;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.io.audio.Resampler;

/** The impulse responses of the two ears to a source in one direction. */
record Response(Azimuth azimuth, Ears ears) {
  /** Filters ring before and after a pulse, and some sets start on theirs; this leaves room. */
  private static final double MARGIN_SECONDS = 0.002;

  /** Samples to each side in the filter that delays by a fraction. The margin holds them. */
  private static final int DELAY_REACH = 16;

  /** Delays each ear by its number of samples, then changes the rate, keeping the gain. */
  static Response of(
      Azimuth azimuth, Ears stored, double leftDelay, double rightDelay, int from, int to) {
    boolean filtered = from != to || leftDelay % 1 != 0 || rightDelay % 1 != 0;
    int margin = filtered ? (int) Math.ceil(MARGIN_SECONDS * from) : 0;
    int length = stored.length() + (int) Math.ceil(Math.max(leftDelay, rightDelay)) + 2 * margin;
    return new Response(
        azimuth,
        new Ears(
            resampled(delayed(stored.left(), margin + leftDelay, length), from, to),
            resampled(delayed(stored.right(), margin + rightDelay, length), from, to)));
  }

  Response mirrored() {
    return new Response(new Azimuth(-azimuth.degrees()), ears);
  }

  Response withEarsSwapped() {
    return new Response(azimuth, new Ears(ears.right(), ears.left()));
  }

  private static float[] delayed(float[] samples, double delay, int length) {
    float[] delayed = new float[length];
    int whole = (int) delay;
    if (whole == delay) {
      System.arraycopy(samples, 0, delayed, whole, samples.length);
      return delayed;
    }
    for (int shift = whole - DELAY_REACH + 1; shift <= whole + DELAY_REACH; shift++) {
      double angle = Math.PI * (shift - delay);
      double hann = 0.5 + 0.5 * Math.cos(angle / DELAY_REACH);
      float tap = (float) (hann * Math.sin(angle) / angle);
      for (int i = 0; i < samples.length; i++) {
        delayed[i + shift] += tap * samples[i];
      }
    }
    return delayed;
  }

  /** A filter with fewer taps in a second needs larger ones for the same frequency response. */
  private static float[] resampled(float[] samples, int from, int to) {
    float[] resampled = Resampler.resample(samples, from, to);
    for (int i = 0; i < resampled.length; i++) {
      resampled[i] *= (float) from / to;
    }
    return resampled;
  }

  static double energy(float[] samples, int from, int to) {
    return IntStream.range(from, to).mapToDouble(n -> (double) samples[n] * samples[n]).sum();
  }
}
