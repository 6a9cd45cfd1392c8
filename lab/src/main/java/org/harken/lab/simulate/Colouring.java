package org.harken.lab.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.harken.lab.scene.Mix;

/** A smooth frequency response: peaks and dips in a row. */
record Colouring(List<Peak> peaks) {
  static final Colouring NONE = new Colouring(List.of());

  /**
   * One peaking filter, after R. Bristow-Johnson's equaliser formulae.
   *
   * @param frequency its centre, as a share of the sample rate
   */
  record Peak(double frequency, double quality, double decibels) {
    void apply(float[] signal) {
      double angle = 2 * Math.PI * Math.min(frequency, 0.47);
      double width = Math.sin(angle) / (2 * quality);
      double height = Mix.gain(decibels / 2);
      double a0 = 1 + width / height;
      double a1 = -2 * Math.cos(angle) / a0;
      double a2 = (1 - width / height) / a0;
      double b0 = (1 + width * height) / a0;
      double b2 = (1 - width * height) / a0;
      double first = 0;
      double second = 0;
      for (int n = 0; n < signal.length; n++) {
        // The offset keeps a decay in silence from becoming slow denormals.
        double in = signal[n] + 1e-20;
        double out = b0 * in + first;
        first = a1 * (in - out) + second;
        second = b2 * in - a2 * out;
        signal[n] = (float) out;
      }
    }
  }

  /** Returns broad peaks, spread from low to high, whose heights have the given deviation in dB. */
  static Colouring random(Dice dice, int rate, double deviation) {
    List<Peak> peaks = new ArrayList<>();
    for (double hertz : new double[] {130, 600, 2200, 5500}) {
      double centre = hertz * dice.scaleBetween(0.6, 1.5);
      peaks.add(new Peak(centre / rate, dice.scaleBetween(0.4, 1.5), dice.normal(deviation)));
    }
    return new Colouring(peaks);
  }

  Colouring plus(Peak peak) {
    return new Colouring(Stream.concat(peaks.stream(), Stream.of(peak)).toList());
  }

  /** Filters a signal in place, and returns it. */
  float[] apply(float[] signal) {
    peaks.forEach(peak -> peak.apply(signal));
    return signal;
  }
}
