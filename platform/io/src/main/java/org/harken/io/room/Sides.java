package org.harken.io.room;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.harken.api.Ears;

/** Checks a set's labels against physics: a source on the left is louder and earlier there. */
final class Sides {
  /** Only sources at least 30 degrees from the midline tell the ears apart reliably. */
  private static final double LEAST_SINE = 0.5;

  /** The direct sound lies this close to the strongest sample; echoes come from all sides. */
  private static final double DIRECT_SECONDS = 0.0025;

  private static final double TELLING_DECIBELS = 2;
  private static final double TELLING_SECONDS = 0.0001;

  private Sides() {}

  /**
   * Tells whether the ear that should be nearer is the farther one. Level decides, because noise
   * and ringing mislead onsets; timing serves for microphones with no head between them.
   */
  static boolean areExchanged(List<Response> responses, int rate) {
    double decibels = meanTowardsSource(responses, ears -> levelDifference(ears, rate));
    if (Math.abs(decibels) >= TELLING_DECIBELS) {
      return decibels < 0;
    }
    double lead = meanTowardsSource(responses, ears -> peak(ears.right()) - peak(ears.left()));
    return lead / rate < -TELLING_SECONDS;
  }

  /**
   * Averages a measure of "left" over the sources to the sides, turning it for those on the right.
   */
  private static double meanTowardsSource(
      List<Response> responses, ToDoubleFunction<Ears> leftness) {
    return responses.stream()
        .filter(response -> Math.abs(sine(response)) >= LEAST_SINE)
        .mapToDouble(
            response -> Math.signum(sine(response)) * leftness.applyAsDouble(response.ears()))
        .filter(Double::isFinite)
        .average()
        .orElse(0);
  }

  private static double sine(Response response) {
    return Math.sin(Math.toRadians(response.azimuth().degrees()));
  }

  private static double levelDifference(Ears ears, int rate) {
    int arrival = Math.min(peak(ears.left()), peak(ears.right()));
    int end = Math.min(ears.length(), arrival + (int) (DIRECT_SECONDS * rate));
    return 10
        * Math.log10(Response.energy(ears.left(), 0, end) / Response.energy(ears.right(), 0, end));
  }

  private static int peak(float[] samples) {
    int peak = 0;
    for (int i = 1; i < samples.length; i++) {
      if (Math.abs(samples[i]) > Math.abs(samples[peak])) {
        peak = i;
      }
    }
    return peak;
  }
}
