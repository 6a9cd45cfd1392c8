package org.harken.frontend.gammatone;

import java.util.List;
import java.util.stream.IntStream;
import org.harken.numerics.Resonators;

/** Designs gammatone filters, with the conventions of the Two!Ears toolbox. */
final class Filterbank {
  /** The equivalent rectangular bandwidth at 0 Hz (Glasberg and Moore, 1990). */
  private static final double LEAST_ERB = 24.7;

  private static final double EAR_Q = 9.265;
  private static final int ORDER = 4;

  private Filterbank() {}

  /** Returns frequencies evenly spaced in ERB rate, both ends included. */
  static List<Double> centres(double lowest, double highest, int bands) {
    double corner = LEAST_ERB * EAR_Q;
    double first = Math.log1p(lowest / corner);
    double step = (Math.log1p(highest / corner) - first) / (bands - 1);
    return IntStream.range(0, bands).mapToObj(i -> corner * Math.expm1(first + i * step)).toList();
  }

  /** Returns filters that are so many times as broad as those of normal hearing. */
  static Resonators design(List<Double> centres, double broadening, int rate) {
    int bands = centres.size();
    Resonators filters = new Resonators(new float[bands], new float[bands], new float[bands]);
    for (int band = 0; band < bands; band++) {
      double centre = centres.get(band);
      double bandwidth = broadening * 1.018 * (LEAST_ERB + 0.108 * centre);
      double radius = Math.exp(-2 * Math.PI * bandwidth / rate);
      double angle = 2 * Math.PI * centre / rate;
      filters.poleReal()[band] = (float) (radius * Math.cos(angle));
      // At half the rate the sine is a rounding error, whose products would be slow denormals.
      double sine = Math.sin(angle);
      filters.poleImaginary()[band] = sine < 1e-9 ? 0 : (float) (radius * sine);
      // Twice, because the real part holds half of a complex filter's output.
      filters.gain()[band] = (float) (2 * Math.pow(1 - radius, ORDER));
    }
    return filters;
  }
}
