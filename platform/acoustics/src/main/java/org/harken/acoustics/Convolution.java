package org.harken.acoustics;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.harken.api.Ears;
import org.jtransforms.fft.FloatFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * Plays a dry sound through a two-ear impulse response, by overlap-add. This is most of the cost of
 * a training scene, and JTransforms does it in a third of the time that Commons Math takes.
 */
public final class Convolution {
  private static final Map<Integer, FloatFFT_1D> TRANSFORMS = new ConcurrentHashMap<>();

  static {
    // Scenes are made side by side, so the library's own threads would only get in the way.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private Convolution() {}

  /** Returns the whole result, with the response's tail. */
  public static Ears of(float[] dry, Ears response) {
    int length = Math.max(0, dry.length + response.length() - 1);
    int size = 2 * Integer.highestOneBit(Math.max(2, Math.min(length + 1, 2 * response.length())));
    int step = size - response.length() + 1;
    FloatFFT_1D transform = TRANSFORMS.computeIfAbsent(size, n -> new FloatFFT_1D(n));
    // The ears are the real and imaginary part of one filter, so one transform serves both.
    float[] filter = new float[2 * size];
    for (int n = 0; n < response.length(); n++) {
      filter[2 * n] = response.left()[n] / size;
      filter[2 * n + 1] = response.right()[n] / size;
    }
    transform.complexForward(filter);
    Ears out = Ears.silence(length);
    float[] block = new float[2 * size];
    for (int from = 0; from < dry.length; from += step) {
      Arrays.fill(block, 0);
      System.arraycopy(dry, from, block, 0, Math.min(step, dry.length - from));
      transform.realForwardFull(block);
      multiply(block, filter);
      transform.complexInverse(block, false);
      for (int n = 0; n < Math.min(size, length - from); n++) {
        out.left()[from + n] += block[2 * n];
        out.right()[from + n] += block[2 * n + 1];
      }
    }
    return out;
  }

  private static void multiply(float[] block, float[] filter) {
    for (int k = 0; k < block.length; k += 2) {
      float real = block[k] * filter[k] - block[k + 1] * filter[k + 1];
      block[k + 1] = block[k] * filter[k + 1] + block[k + 1] * filter[k];
      block[k] = real;
    }
  }
}
