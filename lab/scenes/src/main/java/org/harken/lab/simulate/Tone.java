package org.harken.lab.simulate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.harken.acoustics.Mix;

/**
 * A steady harmonic sound.
 *
 * @param pitch in Hz
 */
record Tone(double pitch, Timbre timbre) {
  private static final int LOWEST_HERTZ = 100;
  private static final int HIGHEST_HERTZ = 1500;

  /** Returns the tone that holds a sound's loudest moment for ever. */
  static Tone frozen(float[] sound, int rate) {
    int longest = rate / LOWEST_HERTZ;
    float[] moment =
        IntStream.range(0, sound.length / longest - 2)
            .mapToObj(i -> Arrays.copyOfRange(sound, i * longest, (i + 3) * longest))
            .max(Comparator.comparingDouble(Mix::rms))
            .orElseThrow();
    int period = period(moment, rate / HIGHEST_HERTZ, longest);
    return new Tone((double) rate / period, Timbre.of(Arrays.copyOf(moment, period)));
  }

  /** Goes by the normalised difference of YIN (de Cheveigné and Kawahara, 2002). */
  private static int period(float[] moment, int shortest, int longest) {
    int best = shortest;
    double least = Double.POSITIVE_INFINITY;
    double sum = 0;
    for (int lag = 1; lag <= longest; lag++) {
      double difference = 0;
      for (int n = 0; n + longest < moment.length; n++) {
        difference += Math.pow(moment[n] - moment[n + lag], 2);
      }
      sum += difference;
      // Every multiple of the period fits as well as it does, so a longer lag counts as worse.
      double misfit = difference * lag / sum + 0.5 * lag / longest;
      if (lag >= shortest && misfit < least) {
        least = misfit;
        best = lag;
      }
    }
    return best;
  }
}
