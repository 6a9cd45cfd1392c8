package org.harken.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FourierTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 8, 256})
  void aShiftedImpulseBecomesARotation(int size) {
    float[] real = new float[size];
    float[] imaginary = new float[size];
    imaginary[size - 1] = 1;
    new Fourier(size).transform(real, imaginary);
    for (int bin = 0; bin < size; bin++) {
      assertThat((double) real[bin]).isCloseTo(-Math.sin(2 * Math.PI * bin / size), within(1e-5));
      assertThat((double) imaginary[bin])
          .isCloseTo(Math.cos(2 * Math.PI * bin / size), within(1e-5));
    }
  }
}
