package org.harken.acoustics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.harken.api.Ears;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvolutionTest {
  @ParameterizedTest
  @CsvSource({"1,1", "5,64", "1000,64", "1000,65", "300,1000", "4096,7"})
  void itEqualsTheSumOfDelayedCopies(int length, int taps) {
    Random random = new Random(1);
    float[] dry = new float[length];
    Ears response = Ears.silence(taps);
    for (float[] signal : List.of(dry, response.left(), response.right())) {
      IntStream.range(0, signal.length).forEach(n -> signal[n] = random.nextFloat() - 0.5f);
    }
    Ears expected = Ears.silence(length + taps - 1);
    IntStream.range(0, length).forEach(n -> Mix.add(response, dry[n], expected, n));
    Ears actual = Convolution.of(dry, response);
    assertThat(actual.left()).containsExactly(expected.left(), within(1e-4f));
    assertThat(actual.right()).containsExactly(expected.right(), within(1e-4f));
  }
}
