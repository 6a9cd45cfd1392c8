package org.harken.assembly.rig;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.harken.acoustics.Mix;
import org.harken.api.Ears;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * How a rig's left ear differs from its right for one direction. It is all that an unknown voice
 * can show of the rig's responses, and all that a localiser goes by.
 *
 * @param values the lead in ms, then for each frequency the dB, and the cosine and sine of the
 *     phase that the lead leaves
 */
public record Differences(double[] values) {
  private static final double SPACING = 62.5;
  private static final int BINS = 128;

  /** Returns those of a take of one source. */
  public static Differences of(Ears take, int rate) {
    Rises rises = new Rises(rate);
    rises.hear(take);
    Arrival arrival = new Arrival(rises.sums);
    double[] values = new double[1 + 3 * BINS];
    values[0] = 1000 * arrival.lead;
    for (int bin = 0; bin < BINS; bin++) {
      // The room ripples both from bin to bin, and a head changes them slowly.
      double middle = Math.max(2, bin) * SPACING;
      double reach = 80 + 0.035 * middle;
      Complex phase = arrival.phase(Math.max(SPACING, middle - reach), middle + reach);
      values[1 + 3 * bin] = arrival.narrowLevel(Math.max(SPACING, middle - reach), middle + reach);
      values[2 + 3 * bin] = phase.getReal();
      values[3 + 3 * bin] = phase.getImaginary();
    }
    return new Differences(values);
  }

  /** Returns the dB of each frequency. */
  public double[] levels() {
    return IntStream.range(0, BINS).mapToDouble(bin -> values[1 + 3 * bin]).toArray();
  }

  /** Returns impulse responses that differ so. The louder ear's is flat. */
  public Ears response(int rate) {
    int size = 2 * (int) Math.round(rate / SPACING / 2);
    float[][] ears = new float[2][size];
    for (int bin = 1; bin < Math.min(BINS, size / 2); bin++) {
      double omega = 2 * Math.PI * bin * rate / size;
      double phase =
          omega * values[0] / 1000 + Math.atan2(values[3 + 3 * bin], values[2 + 3 * bin]);
      for (int ear = 0; ear < 2; ear++) {
        int sign = ear == 0 ? 1 : -1;
        double height = Mix.gain(Math.min(0, sign * values[1 + 3 * bin]));
        // The far ear takes the whole phase, for half of a wrapped angle would jump.
        boolean far = (values[0] >= 0) == (ear == 1);
        double angle = (far ? sign * phase : 0) - 2 * Math.PI * bin / 4;
        ears[ear][2 * bin] = (float) (height * Math.cos(angle));
        ears[ear][2 * bin + 1] = (float) (height * Math.sin(angle));
      }
    }
    FloatFFT_1D transform = new FloatFFT_1D(size);
    Arrays.stream(ears).forEach(ear -> transform.realInverse(ear, true));
    return new Ears(ears[0], ears[1]).slice(size / 16, size * 9 / 16);
  }
}
