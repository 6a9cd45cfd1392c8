package org.harken.acoustics;

import com.google.common.primitives.Floats;
import java.util.Arrays;
import org.harken.api.Ears;
import org.jtransforms.fft.FloatFFT_1D;

/** Makes the response for a direction that lies between two measured ones. */
final class Interpolation {
  private Interpolation() {}

  /** Returns the response some share of the way from one to the other. */
  static Ears between(Ears from, Ears to, double share) {
    return new Ears(
        between(from.left(), to.left(), share), between(from.right(), to.right(), share));
  }

  /** A plain mean would be a comb filter, so levels and delays are interpolated apart. */
  private static float[] between(float[] from, float[] to, double share) {
    int length = Math.max(from.length, to.length);
    int size = 4 * Integer.highestOneBit(length);
    FloatFFT_1D transform = new FloatFFT_1D(size);
    float[] a = Arrays.copyOf(from, 2 * size);
    float[] b = Arrays.copyOf(to, 2 * size);
    transform.realForwardFull(a);
    transform.realForwardFull(b);
    int lag = lag(from, to);
    float[] mixed = new float[2 * size];
    for (int k = 0; k < size; k++) {
      double delay = -2 * Math.PI * lag * (k <= size / 2 ? k : k - size) / size;
      double start = Math.atan2(a[2 * k + 1], a[2 * k]);
      double rest =
          Math.IEEEremainder(Math.atan2(b[2 * k + 1], b[2 * k]) - start - delay, 2 * Math.PI);
      double phase = start + share * (delay + rest);
      double height =
          (1 - share) * Math.hypot(a[2 * k], a[2 * k + 1])
              + share * Math.hypot(b[2 * k], b[2 * k + 1]);
      mixed[2 * k] = (float) (height * Math.cos(phase));
      mixed[2 * k + 1] = (float) (height * Math.sin(phase));
    }
    transform.complexInverse(mixed, true);
    float[] response = new float[length];
    for (int n = 0; n < length; n++) {
      response[n] = mixed[2 * n];
    }
    return response;
  }

  /** Returns by how many samples the second is later than the first. */
  static int lag(float[] first, float[] second) {
    float[] reversed = first.clone();
    Floats.reverse(reversed);
    float[] matches = Convolution.of(reversed, new Ears(second, second)).left();
    return Floats.indexOf(matches, Floats.max(matches)) - (first.length - 1);
  }
}
