package org.harken.engine.rig;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.harken.api.Ears;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * Finds a delay between the channels that is too long for a frame to span, as wireless earbuds
 * have. It is the peak of their whitened cross-correlation (GCC-PHAT) in the low bands.
 */
final class Slip {
  /** The longest that is looked for, in seconds. */
  static final double LONGEST = 0.35;

  /** A shorter one may be an echo, and {@link Arrival} can judge it. */
  private static final double SHORTEST = 0.005;

  /** The direct sound of a sound rig peaks within so many seconds. */
  private static final double IN_STEP = 0.0011;

  /** The peak must be so many times as high as that, and as the correlation's RMS. */
  private static final double OVER_IN_STEP = 1.5;

  private static final double OVER_CHANCE = 5;

  /** Above this a head's shadow may leave one ear with only an echo. */
  private static final double HIGHEST_HERTZ = 1500;

  private static final int LEAST_RATE = 4000;

  /** About 2 s at that rate. */
  private static final int SIZE = 8192;

  private static final int FADE = 128;
  private static final FloatFFT_1D TRANSFORM = new FloatFFT_1D(SIZE);

  private Slip() {}

  /**
   * Returns the seconds by which the left ear is the earlier in a sound's last 2 s, if it slips.
   */
  static OptionalDouble in(Ears sound, int rate) {
    int factor = rate / LEAST_RATE;
    double lowRate = (double) rate / factor;
    double[] heights =
        correlation(spectrum(sound.left(), factor), spectrum(sound.right(), factor), lowRate);
    IntToDoubleFunction height = lag -> heights[Math.floorMod(lag, SIZE)];
    int reach = (int) (LONGEST * lowRate);
    int peak = highest(height, reach);
    double chance =
        Math.sqrt(
            IntStream.rangeClosed(-reach, reach)
                .mapToDouble(lag -> Math.pow(height.applyAsDouble(lag), 2))
                .average()
                .orElseThrow());
    double inStep = height.applyAsDouble(highest(height, (int) Math.ceil(IN_STEP * lowRate)));
    boolean slips =
        Math.abs(peak) > SHORTEST * lowRate
            && height.applyAsDouble(peak) > Math.max(OVER_IN_STEP * inStep, OVER_CHANCE * chance);
    return slips ? OptionalDouble.of(peak / lowRate) : OptionalDouble.empty();
  }

  /** Returns the median slip of some recordings if most of their sound has one, or else 0. */
  static double steady(List<Ears> recordings, int rate) {
    List<Ears> pieces = new ArrayList<>();
    for (Ears recording : recordings) {
      for (int from = 0; from == 0 || from + rate < recording.length(); from += 2 * rate) {
        pieces.add(recording.slice(from, Math.min(from + 2 * rate, recording.length())));
      }
    }
    double[] slips = pieces.stream().flatMapToDouble(piece -> in(piece, rate).stream()).toArray();
    long inStep =
        pieces.stream()
            .filter(piece -> new Symptoms(OnsetCrossSpectrum.of(piece, rate)).isInStep())
            .count();
    return slips.length > inStep ? new Median().evaluate(slips) : 0;
  }

  private static int highest(IntToDoubleFunction height, int reach) {
    int best = 0;
    for (int lag = -reach; lag <= reach; lag++) {
      best = height.applyAsDouble(lag) > height.applyAsDouble(best) ? lag : best;
    }
    return best;
  }

  /** Both ears are cut off at once, which would be a peak at no lag if they did not fade. */
  private static float[] spectrum(float[] samples, int factor) {
    int length = Math.min(SIZE, samples.length / factor);
    int first = samples.length - length * factor;
    float[] low = new float[SIZE];
    for (int n = 0; n < length; n++) {
      for (int i = 0; i < factor; i++) {
        low[n] += samples[first + n * factor + i];
      }
      int fromEdge = Math.min(n, length - 1 - n);
      low[n] *= fromEdge < FADE ? (float) Math.pow(Math.sin(Math.PI / 2 * fromEdge / FADE), 2) : 1;
    }
    TRANSFORM.realForward(low);
    return low;
  }

  /** Returns its envelope, which has one peak whatever the polarity. */
  private static double[] correlation(float[] left, float[] right, double rate) {
    float[] cross = new float[2 * SIZE];
    for (int bin = (int) (Arrival.LOWEST_HERTZ * SIZE / rate);
        bin < HIGHEST_HERTZ * SIZE / rate;
        bin++) {
      Complex product =
          new Complex(left[2 * bin], left[2 * bin + 1])
              .multiply(new Complex(right[2 * bin], -right[2 * bin + 1]));
      double length = Math.max(Double.MIN_NORMAL, product.abs());
      cross[2 * bin] = (float) (product.getReal() / length);
      cross[2 * bin + 1] = (float) (product.getImaginary() / length);
    }
    TRANSFORM.complexForward(cross);
    return IntStream.range(0, SIZE)
        .mapToDouble(lag -> Math.sqrt(OnsetCrossSpectrum.power(cross, lag)))
        .toArray();
  }
}
