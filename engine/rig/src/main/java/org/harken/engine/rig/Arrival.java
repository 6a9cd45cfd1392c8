package org.harken.engine.rig;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.jtransforms.fft.FloatFFT_1D;

/** How the strongest source of a {@link CrossSpectrum} reaches the two ears. */
final class Arrival {
  /** A lead within so many seconds is preferred. */
  private static final double LIKELY_LEAD = 0.001;

  static final double LOWEST_HERTZ = 90;
  static final double HIGHEST_HERTZ = 7000;

  /** The delay is looked for in steps of 1/32 ms or less. */
  private static final int LAGS = 2048;

  private static final double PLAINLY = 2.5;

  /**
   * Phases are averaged over bands this wide, in Hz, and a head's own phase changes between them.
   */
  private static final double BAND = 250;

  private static final FloatFFT_1D TRANSFORM = new FloatFFT_1D(LAGS);

  private final CrossSpectrum spectrum;

  /** The seconds by which the left ear is the earlier. */
  final double lead;

  Arrival(CrossSpectrum spectrum) {
    this.spectrum = spectrum;
    // The envelope of the correlation has one peak, whatever the polarity.
    float[] correlation = new float[2 * LAGS];
    spectrum
        .bins(LOWEST_HERTZ, HIGHEST_HERTZ)
        .forEach(
            bin -> {
              correlation[2 * bin] = (float) spectrum.real[bin];
              correlation[2 * bin + 1] = (float) spectrum.imaginary[bin];
            });
    TRANSFORM.complexForward(correlation);
    double secondsPerLag = 1 / (LAGS * spectrum.spacing());
    int near = strongest(correlation, (int) (LIKELY_LEAD / secondsPerLag));
    int far = strongest(correlation, LAGS / 2 - 1);
    // In a hall, one ear's direct sound may match a reflection in the other a little better.
    lead =
        secondsPerLag * (power(correlation, far) > PLAINLY * power(correlation, near) ? far : near);
  }

  private static int strongest(float[] correlation, int reach) {
    int best = 0;
    double most = power(correlation, 0);
    for (int lag = -reach; lag <= reach; lag++) {
      if (power(correlation, lag) > most) {
        best = lag;
        most = power(correlation, lag);
      }
    }
    return best;
  }

  private static double power(float[] correlation, int lag) {
    return OnsetCrossSpectrum.power(correlation, lag < 0 ? lag + LAGS : lag);
  }

  /** Returns how many whole rises there were between two frequencies. */
  double count(double from, double to) {
    return spectrum.bins(from, to).mapToDouble(bin -> spectrum.count[bin]).sum();
  }

  /** Returns the mean phase once the lead is taken out. It is up to 1 long, if all rises agree. */
  Complex phase(double from, double to) {
    return phase(from, to, lead);
  }

  /** Does the same for any lead. */
  Complex phase(double from, double to, double seconds) {
    return aligned(spectrum.real, spectrum.imaginary, from, to, seconds)
        .divide(1e-9 + count(from, to));
  }

  /** Returns how far the rises agree with the lead, from 0 to 1, whatever each band's own phase. */
  double coherence(double from, double to) {
    return bands(from, to).map(low -> phase(low, low + BAND).abs() * count(low, low + BAND)).sum()
        / (1e-9 + count(from, to));
  }

  /**
   * Returns by how many dB this source is louder on the left. Sound from elsewhere averages out.
   */
  double level(double from, double to) {
    double sum = 0;
    double weights = 1e-9;
    for (double low : bands(from, to).toArray()) {
      Complex own = aligned(spectrum.real, spectrum.imaginary, low, low + BAND, lead);
      Complex levels = aligned(spectrum.realLevel, spectrum.imaginaryLevel, low, low + BAND, lead);
      double count = 1e-9 + count(low, low + BAND);
      sum += levels.multiply(own.conjugate()).getReal() / count;
      weights += own.abs() * own.abs() / count;
    }
    return sum / weights;
  }

  /** Does the same for one narrow band. */
  double narrowLevel(double from, double to) {
    Complex own = aligned(spectrum.real, spectrum.imaginary, from, to, lead);
    Complex levels = aligned(spectrum.realLevel, spectrum.imaginaryLevel, from, to, lead);
    // Where the rises hardly agree that ratio is wild, so there their plain mean takes over.
    double doubt = Math.pow(1 + 0.15 * count(from, to), 2);
    return (levels.multiply(own.conjugate()).getReal() + doubt * meanLevel(from, to))
        / (own.abs() * own.abs() + doubt);
  }

  /** Returns by how many dB all that rose was louder on the left. */
  double meanLevel(double from, double to) {
    return spectrum.bins(from, to).mapToDouble(bin -> spectrum.level[bin]).sum()
        / (1e-9 + count(from, to));
  }

  /**
   * Returns the RMS of the bands' phases from 0 or half a turn, in radians, with no lead taken out.
   */
  double phaseSpread() {
    double squares = 0;
    double weights = 1e-9;
    for (double low : bands(LOWEST_HERTZ, HIGHEST_HERTZ).toArray()) {
      Complex sum = aligned(spectrum.real, spectrum.imaginary, low, low + BAND, 0);
      double coherence = sum.abs() / (1 + count(low, low + BAND));
      // Hiss leaves a band's phase uncertain, so only the coherent bands have much say.
      double weight = Math.pow(coherence, 8) * Math.min(20, count(low, low + BAND));
      squares += weight * Math.pow(Math.IEEEremainder(sum.getArgument(), Math.PI), 2);
      weights += weight;
    }
    return Math.sqrt(squares / weights);
  }

  private static DoubleStream bands(double from, double to) {
    return DoubleStream.iterate(from, low -> low < to, low -> low + BAND);
  }

  private Complex aligned(
      double[] real, double[] imaginary, double from, double to, double seconds) {
    double x = 0;
    double y = 0;
    for (int bin : spectrum.bins(from, to).toArray()) {
      double angle = 2 * Math.PI * bin * spectrum.spacing() * seconds;
      double cosine = Math.cos(angle);
      double sine = Math.sin(angle);
      x += real[bin] * cosine + imaginary[bin] * sine;
      y += imaginary[bin] * cosine - real[bin] * sine;
    }
    return new Complex(x, y);
  }
}
