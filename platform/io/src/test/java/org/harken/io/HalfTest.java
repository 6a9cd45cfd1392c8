package org.harken.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HalfTest {
  @Test
  void everyFiniteHalfSurvivesTheTripThroughFloat() {
    assertThat(IntStream.range(0, 1 << 16).filter(bits -> (bits & 0x7c00) != 0x7c00))
        .allMatch(bits -> Half.of(Half.toFloat(bits.shortValue())) == bits.shortValue());
  }

  @ParameterizedTest
  @CsvSource({
    "0x3c00, 1",
    "0xc000, -2",
    "0x7bff, 65504",
    "0x0001, 0x1p-24",
    "0x0400, 0x1p-14",
    "0xfc00, -Infinity"
  })
  void halvesHaveTheValuesOfTheStandard(int bits, float value) {
    assertThat(Half.toFloat((short) bits)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({"0x1.002p0, 0x3c00", "0x1.006p0, 0x3c02", "0x1.fffp0, 0x4000", "0x1p-26, 0"})
  void roundingGoesToTheNearestAndTiesToEven(float value, int bits) {
    assertThat(Half.of(value)).isEqualTo((short) bits);
  }
}
