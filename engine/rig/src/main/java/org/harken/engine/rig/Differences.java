package org.harken.engine.rig;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.harken.acoustics.Mix;
import org.harken.api.Ears;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * How a rig's left ear differs from its right for one direction. It is all that an unknown voice
 * can show of the rig's responses, and all that a localiser goes by.
 *
 * @param lead the seconds by which the left ear is the earlier
 * @param levels the dB by which it is the louder, at each frequency
 * @param cosines of the phase that the lead leaves, and smaller where that is unsure
 * @param sines likewise
 */
public record Differences(double lead, double[] levels, double[] cosines, double[] sines) {
  private static final double SPACING = 62.5;
  private static final int BINS = 128;

  /** Returns those of a take of one source. */
  public static Differences of(Ears take, int rate) {
    Arrival arrival = new Arrival(OnsetCrossSpectrum.of(take, rate));
    Differences found =
        new Differences(arrival.lead, new double[BINS], new double[BINS], new double[BINS]);
    for (int bin = 0; bin < BINS; bin++) {
      // The room ripples both from bin to bin, and a head changes them slowly.
      double middle = Math.max(2, bin) * SPACING;
      double reach = 80 + 0.035 * middle;
      Complex phase = arrival.phase(Math.max(SPACING, middle - reach), middle + reach);
      found.levels[bin] = arrival.narrowLevel(Math.max(SPACING, middle - reach), middle + reach);
      found.cosines[bin] = phase.getReal();
      found.sines[bin] = phase.getImaginary();
    }
    return found;
  }

  /** Returns the same differences, with another share of the phases counted as the lead. */
  public Differences withLead(double other) {
    Differences moved = new Differences(other, levels, new double[BINS], new double[BINS]);
    for (int bin = 0; bin < BINS; bin++) {
      double angle = 2 * Math.PI * bin * SPACING * (lead - other);
      moved.cosines[bin] = cosines[bin] * Math.cos(angle) - sines[bin] * Math.sin(angle);
      moved.sines[bin] = sines[bin] * Math.cos(angle) + cosines[bin] * Math.sin(angle);
    }
    return moved;
  }

  /** Returns impulse responses that differ so. The louder ear's is flat. */
  public Ears response(int rate) {
    int size = 2 * (int) Math.round(rate / SPACING / 2);
    float[][] ears = new float[2][size];
    for (int bin = 1; bin < Math.min(BINS, size / 2); bin++) {
      double omega = 2 * Math.PI * bin * rate / size;
      double phase = omega * lead + Math.atan2(sines[bin], cosines[bin]);
      for (int ear = 0; ear < 2; ear++) {
        int sign = ear == 0 ? 1 : -1;
        double height = Mix.gain(Math.min(0, sign * levels[bin]));
        // The far ear takes the whole phase, for half of a wrapped angle would jump.
        boolean far = (lead >= 0) == (ear == 1);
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
