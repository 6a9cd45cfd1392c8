package org.harken.benchmarks;

import java.util.stream.IntStream;
import org.harken.acoustics.Head;
import org.harken.api.Azimuth;
import org.harken.api.Ears;

/**
 * A rigid ball with no pinnae, after the model of Brown and Duda (1998). Front and back sound
 * alike.
 */
final class Sphere {
  /** The time that sound takes for its radius of 8.75 cm. */
  private static final double RADIUS_SECONDS = 0.0875 / 343;

  private static final int TAPS = 128;
  private static final int REACH = 16;

  private Sphere() {}

  static Head head(int rate) {
    int fast = Head.OVERSAMPLING * rate;
    return new Head(
        IntStream.range(0, Head.GRID.size())
            .mapToObj(Head.GRID::azimuth)
            .map(
                at ->
                    new Ears(
                        ear(at.distanceTo(new Azimuth(90)), fast),
                        ear(at.distanceTo(new Azimuth(-90)), fast)))
            .toList(),
        rate);
  }

  /** A delay round the ball, then a shelf of one pole and one zero for its shadow. */
  private static float[] ear(double degreesFromEar, int rate) {
    double angle = Math.toRadians(degreesFromEar);
    double delay =
        2 * REACH
            + rate
                * RADIUS_SECONDS
                * (degreesFromEar < 90 ? -Math.cos(angle) : angle - Math.PI / 2);
    double treble = 1.05 + 0.95 * Math.cos(angle * 180 / 150);
    double k = rate * RADIUS_SECONDS;
    float[] response = new float[TAPS];
    double lastIn = 0;
    double lastOut = 0;
    for (int n = 0; n < TAPS; n++) {
      double x = Math.PI * (n - delay);
      double in =
          Math.abs(n - delay) >= REACH
              ? 0
              : (x == 0 ? 1 : Math.sin(x) / x) * Math.pow(Math.cos(x / (2 * REACH)), 2);
      lastOut = ((1 + treble * k) * in + (1 - treble * k) * lastIn - (1 - k) * lastOut) / (1 + k);
      lastIn = in;
      response[n] = (float) lastOut;
    }
    return response;
  }
}
