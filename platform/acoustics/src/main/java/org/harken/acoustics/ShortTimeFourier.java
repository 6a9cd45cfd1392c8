package org.harken.acoustics;

import com.google.common.primitives.Floats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harken.api.Ears;
import org.jtransforms.fft.FloatFFT_1D;

/** Changes a whole signal frame by frame, in the frequency domain. */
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
    List<float[]> ears =
        filter(
            List.of(signal.left(), signal.right()),
            size,
            spectra -> change.accept(spectra.get(0), spectra.get(1)));
    return new Ears(ears.get(0), ears.get(1));
  }

  /** Does the same to one channel. */
  public static float[] filter(float[] signal, int size, Consumer<float[]> change) {
    return filter(List.of(signal), size, spectra -> change.accept(spectra.get(0))).get(0);
  }

  private static List<float[]> filter(
      List<float[]> channels, int size, Consumer<List<float[]>> change) {
    FloatFFT_1D transform = new FloatFFT_1D(size);
    int hop = size / 2;
    int length = channels.get(0).length + hop;
    List<float[]> padded =
        channels.stream().map(channel -> Floats.concat(new float[hop], channel)).toList();
    float[][] sums = new float[channels.size()][length];
    float[] taper = new float[size];
    for (int n = 0; n < size; n++) {
      taper[n] = (float) Math.sin(Math.PI * n / size);
    }
    for (int from = 0; from < length; from += hop) {
      List<float[]> frame = new ArrayList<>();
      for (float[] channel : padded) {
        frame.add(tapered(Arrays.copyOfRange(channel, from, from + size), taper));
      }
      frame.forEach(transform::realForward);
      change.accept(frame);
      for (int channel = 0; channel < sums.length; channel++) {
        transform.realInverse(frame.get(channel), true);
        Mix.add(tapered(frame.get(channel), taper), 1, sums[channel], from);
      }
    }
    return Stream.of(sums).map(sum -> Arrays.copyOfRange(sum, hop, length)).toList();
  }

  private static float[] tapered(float[] frame, float[] taper) {
    for (int n = 0; n < frame.length; n++) {
      frame[n] *= taper[n];
    }
    return frame;
  }
}
