package org.harken.acoustics;

import org.harken.api.Ears;

/**
 * A line or recorder that passes only some frequencies.
 *
 * @param low the lower edge, as a share of the sample rate
 * @param high the upper edge
 * @param reach the filter's taps on each side of its middle; more make the edges steeper
 */
public record Band(double low, double high, int reach) {
  /** Returns a band with steep edges, in Hz. */
  public static Band between(double low, double high, int rate) {
    return new Band(low / rate, Math.min(0.5, high / rate), rate / 80);
  }

  /** Returns a telephone's band, or one that only lacks treble or bass. */
  public static Band random(Dice dice, int rate) {
    double low = dice.chance(0.5) ? dice.between(150, 450) : 0;
    double high =
        low > 0 && dice.chance(0.15)
            ? rate
            : dice.chance(0.6) ? dice.between(3000, 4000) : dice.scaleBetween(2000, 7000);
    return new Band(
        low / rate, Math.min(0.5, high / rate), (int) dice.scaleBetween(low > 0 ? 50 : 12, 250));
  }

  /** Returns a filtered copy, with no delay. */
  public float[] apply(float[] signal) {
    float[] taps = new float[2 * reach + 1];
    for (int n = -reach; n <= reach; n++) {
      double angle = Math.PI * n / (reach + 1);
      double blackman = 0.42 + 0.5 * Math.cos(angle) + 0.08 * Math.cos(2 * angle);
      taps[n + reach] = (float) (blackman * (lowPass(high, n) - lowPass(low, n)));
    }
    return Convolution.of(signal, new Ears(taps, taps)).slice(reach, reach + signal.length).left();
  }

  /** Filters both ears. */
  public Ears apply(Ears ears) {
    return new Ears(apply(ears.left()), apply(ears.right()));
  }

  private static double lowPass(double edge, int n) {
    return n == 0 ? 2 * edge : Math.sin(2 * Math.PI * edge * n) / (Math.PI * n);
  }
}
