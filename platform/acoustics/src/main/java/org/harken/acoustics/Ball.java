package org.harken.acoustics;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.harken.api.Ears;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * A head with no pinnae: a rigid sphere, by Rayleigh's series for a plane wave. Robots and hearing
 * aids behind the ear are like it, with echoes from a body whose pattern no one can know.
 *
 * @param radius in metres
 * @param earAzimuth of the left ear, in degrees; the right one mirrors it
 * @param echoes as the left ear hears them
 */
public record Ball(double radius, double earAzimuth, List<Echo> echoes) {
  static final double SPEED_OF_SOUND = 343;

  private static final double RESPONSE_SECONDS = 0.008;
  private static final double ONSET_SECONDS = 0.0015;
  private static final int MORE_TERMS = 8;

  /**
   * A reflection from a shoulder, a casing or a pinna's back.
   *
   * @param facing the direction from which it is strongest, in degrees
   * @param seconds its mean delay, which also changes with the direction
   */
  public record Echo(double gain, double facing, double seconds, double swing) {
    Complex at(double omega, double azimuth, double elevation) {
      double alignment = Math.cos(Math.toRadians(azimuth - facing)) * Math.cos(elevation);
      double delay = seconds * (1 + swing * (alignment + Math.sin(elevation)) / 2);
      return turned(-omega * delay).multiply(gain * (0.6 + 0.4 * alignment));
    }
  }

  /** Returns a ball of about a head's size. */
  public static Ball random(Dice dice) {
    List<Echo> echoes = new ArrayList<>();
    for (int i = dice.from(0, 4); i > 0; i--) {
      echoes.add(
          new Echo(
              dice.normal(0.25),
              dice.between(0, 360),
              dice.scaleBetween(0.00005, 0.001),
              dice.between(-0.9, 0.9)));
    }
    return new Ball(
        dice.between(0.075, 0.1), dice.chance(0.25) ? 90 : dice.between(84, 114), echoes);
  }

  /** Returns it as a head at some rate, which can also be heard from above and below. */
  public Head head(int rate) {
    return new Head(
        ring(0, rate),
        rate,
        Maps.toMap(
            Head.ELEVATIONS,
            elevation -> Suppliers.memoize(() -> new Head(ring(elevation, rate), rate))));
  }

  private List<Ears> ring(int elevation, int rate) {
    int fast = Head.OVERSAMPLING * rate;
    int size = 2 * (int) (RESPONSE_SECONDS * fast / 2);
    List<List<Complex>> series =
        IntStream.range(1, size / 2)
            .mapToObj(bin -> series(2 * Math.PI * bin * fast / size * radius / SPEED_OF_SOUND))
            .toList();
    List<float[]> lefts =
        IntStream.range(0, Head.GRID.size())
            .mapToObj(i -> leftEar(series, i * Head.GRID.step(), Math.toRadians(elevation), fast))
            .toList();
    return IntStream.range(0, lefts.size())
        .mapToObj(i -> new Ears(lefts.get(i), lefts.get(Head.GRID.wrap(-i))))
        .toList();
  }

  private float[] leftEar(List<List<Complex>> series, double azimuth, double elevation, int rate) {
    int size = 2 * (series.size() + 1);
    double cosine = Math.cos(Math.toRadians(azimuth - earAzimuth)) * Math.cos(elevation);
    float[] spectrum = new float[size];
    spectrum[0] = (float) echoed(0, azimuth, elevation).getReal();
    for (int bin = 1; bin < size / 2; bin++) {
      double omega = 2 * Math.PI * bin * rate / size;
      // The top octave fades out, which keeps the response short.
      double fade = Math.pow(Math.sin(Math.PI * Math.max(0.5, 2.0 * bin / size)), 2);
      Complex value =
          legendreSum(series.get(bin - 1), cosine)
              .multiply(echoed(omega, azimuth, elevation))
              .multiply(turned(-omega * ONSET_SECONDS))
              .multiply(fade);
      spectrum[2 * bin] = (float) value.getReal();
      spectrum[2 * bin + 1] = (float) value.getImaginary();
    }
    new FloatFFT_1D(size).realInverse(spectrum, true);
    return Arrays.copyOf(spectrum, size / 2);
  }

  private Complex echoed(double omega, double azimuth, double elevation) {
    return echoes.stream()
        .map(echo -> echo.at(omega, azimuth, elevation))
        .reduce(Complex.ONE, Complex::add);
  }

  /** Returns each order's factor, (2m + 1) i^(m-1) / (x² h'(x)), where x is 2π radius / λ. */
  private static List<Complex> series(double x) {
    List<Complex> factors = new ArrayList<>();
    // The spherical Hankel functions of the second kind, from orders -1 and 0 upwards.
    Complex below = turned(-x).divide(x);
    Complex hankel = below.multiply(Complex.I);
    for (int m = 0; m < 1.1 * x + MORE_TERMS; m++) {
      Complex derivative = below.subtract(hankel.multiply((m + 1) / x));
      factors.add(turned(Math.PI / 2 * (m - 1)).multiply((2 * m + 1) / (x * x)).divide(derivative));
      Complex above = hankel.multiply((2 * m + 1) / x).subtract(below);
      below = hankel;
      hankel = above;
    }
    return factors;
  }

  private static Complex legendreSum(List<Complex> factors, double cosine) {
    double real = 0;
    double imaginary = 0;
    double below = 0;
    double polynomial = 1;
    for (int m = 0; m < factors.size(); m++) {
      real += polynomial * factors.get(m).getReal();
      imaginary += polynomial * factors.get(m).getImaginary();
      double above = ((2 * m + 1) * cosine * polynomial - m * below) / (m + 1);
      below = polynomial;
      polynomial = above;
    }
    return new Complex(real, imaginary);
  }

  private static Complex turned(double radians) {
    return new Complex(Math.cos(radians), Math.sin(radians));
  }
}
