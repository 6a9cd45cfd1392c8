package org.harken.engine.rig;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How the two ears differ at each frequency, summed over many moments. */
final class CrossSpectrum {

  /** The sum of the moments' weights in each bin. */
  final double[] count;

  /** The weighted sum of the left ear's phase less the right's, as unit vectors. */
  final double[] real;

  final double[] imaginary;

  /** The same sum, with each vector as long as the left ear is louder in dB. */
  final double[] realLevel;

  final double[] imaginaryLevel;

  /** The weighted sum of those dB alone. */
  final double[] level;

  private final double spacing;

  CrossSpectrum(int bins, double spacing) {
    this.spacing = spacing;
    count = new double[bins];
    real = new double[bins];
    imaginary = new double[bins];
    realLevel = new double[bins];
    imaginaryLevel = new double[bins];
    level = new double[bins];
  }

  /** Returns the Hz from one bin to the next. */
  double spacing() {
    return spacing;
  }

  /** Returns the bins from one frequency up to another. */
  IntStream bins(double from, double to) {
    return IntStream.range(
        (int) Math.ceil(from / spacing()), (int) Math.min(count.length, Math.ceil(to / spacing())));
  }

  /** Returns one of the same bins that has heard nothing. */
  CrossSpectrum empty() {
    return new CrossSpectrum(count.length, spacing);
  }

  /** Adds all that another of the same bins has summed. */
  void add(CrossSpectrum other) {
    for (int i = 0; i < all().size(); i++) {
      double[] own = all().get(i);
      double[] more = other.all().get(i);
      Arrays.setAll(own, bin -> own[bin] + more[bin]);
    }
  }

  /** Adds one moment of one bin. */
  void add(int bin, double weight, double cosine, double sine, double decibels) {
    count[bin] += weight;
    real[bin] += weight * cosine;
    imaginary[bin] += weight * sine;
    realLevel[bin] += weight * decibels * cosine;
    imaginaryLevel[bin] += weight * decibels * sine;
    level[bin] += decibels * weight;
  }

  private List<double[]> all() {
    return List.of(count, real, imaginary, realLevel, imaginaryLevel, level);
  }
}
