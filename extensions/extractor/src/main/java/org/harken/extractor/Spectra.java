package org.harken.extractor;

import org.harken.api.Ears;
import org.harken.numerics.Fourier;

/** Both ears' spectra in one frame, from 0 Hz to half the rate. */
record Spectra(float[] leftReal, float[] leftImaginary, float[] rightReal, float[] rightImaginary) {
  static Spectra zeros(int bins) {
    return new Spectra(new float[bins], new float[bins], new float[bins], new float[bins]);
  }

  /** The ears share one transform, as its real and imaginary part. It uses up the samples. */
  static Spectra of(Ears samples, Fourier fourier) {
    float[] real = samples.left();
    float[] imaginary = samples.right();
    fourier.transform(real, imaginary);
    Spectra spectra = zeros(real.length / 2 + 1);
    for (int bin = 0; bin < spectra.bins(); bin++) {
      int image = (real.length - bin) % real.length;
      spectra.leftReal[bin] = (real[bin] + real[image]) / 2;
      spectra.leftImaginary[bin] = (imaginary[bin] - imaginary[image]) / 2;
      spectra.rightReal[bin] = (imaginary[bin] + imaginary[image]) / 2;
      spectra.rightImaginary[bin] = (real[image] - real[bin]) / 2;
    }
    return spectra;
  }

  /** Undoes {@link #of}. */
  Ears samples(Fourier fourier) {
    int size = 2 * (bins() - 1);
    float[] real = new float[size];
    float[] imaginary = new float[size];
    for (int bin = 0; bin < bins(); bin++) {
      int image = (size - bin) % size;
      // The first and the last bin are their own images, and have no imaginary part.
      float odd = image == bin ? 0 : 1;
      real[image] = (leftReal[bin] + odd * rightImaginary[bin]) / size;
      imaginary[image] = (rightReal[bin] - odd * leftImaginary[bin]) / size;
      real[bin] = (leftReal[bin] - odd * rightImaginary[bin]) / size;
      imaginary[bin] = (rightReal[bin] + odd * leftImaginary[bin]) / size;
    }
    fourier.transform(/* real= */ imaginary, /* imaginary= */ real);
    return new Ears(real, imaginary);
  }

  int bins() {
    return leftReal.length;
  }

  /** Returns the real part of the inner product with others in one bin. With itself it is power. */
  float dot(Spectra other, int bin) {
    return leftReal[bin] * other.leftReal[bin]
        + leftImaginary[bin] * other.leftImaginary[bin]
        + rightReal[bin] * other.rightReal[bin]
        + rightImaginary[bin] * other.rightImaginary[bin];
  }

  /** Adds others, with a gain for each bin, and returns these. */
  Spectra add(float[] gains, Spectra other) {
    for (int bin = 0; bin < gains.length; bin++) {
      leftReal[bin] += gains[bin] * other.leftReal[bin];
      leftImaginary[bin] += gains[bin] * other.leftImaginary[bin];
      rightReal[bin] += gains[bin] * other.rightReal[bin];
      rightImaginary[bin] += gains[bin] * other.rightImaginary[bin];
    }
    return this;
  }
}
