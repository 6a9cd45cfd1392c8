package org.harken.acoustics;

import java.util.List;
import java.util.function.BiConsumer;
import org.harken.api.Ears;
import org.jtransforms.fft.FloatFFT_1D;

/** Changes a whole two-channel signal frame by frame, in the frequency domain. */
public final class ShortTimeFourier {
  private ShortTimeFourier() {}

  /**
   * Returns the signal after a change to each frame, by overlap-add.
   *
   * @param size the samples in a frame, an even number
   * @param change alters the two spectra in place. Bin k has its real part at 2k and its imaginary
   *     part at 2k + 1.
   */
  public static Ears filter(Ears signal, int size, BiConsumer<float[], float[]> change) {
    FloatFFT_1D transform = new FloatFFT_1D(size);
    int hop = size / 2;
    Ears padded = Ears.silence(signal.length() + hop);
    Mix.add(signal, 1, padded, hop);
    Ears sum = Ears.silence(padded.length());
    float[] taper = new float[size];
    for (int n = 0; n < size; n++) {
      taper[n] = (float) Math.sin(Math.PI * n / size);
    }
    for (int from = 0; from < padded.length(); from += hop) {
      Ears frame = padded.slice(from, from + size);
      List<float[]> channels = List.of(frame.left(), frame.right());
      channels.forEach(channel -> transform.realForward(tapered(channel, taper)));
      change.accept(frame.left(), frame.right());
      for (float[] channel : channels) {
        transform.realInverse(channel, true);
        tapered(channel, taper);
      }
      Mix.add(frame, 1, sum, from);
    }
    return sum.slice(hop, sum.length());
  }

  private static float[] tapered(float[] frame, float[] taper) {
    for (int n = 0; n < frame.length; n++) {
      frame[n] *= taper[n];
    }
    return frame;
  }
}
