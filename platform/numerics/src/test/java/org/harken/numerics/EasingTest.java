package org.harken.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EasingTest {
  @Test
  void theShareOfTheVectorApiDoublesUntilItHasEveryCall() {
    Easing easing = new Easing();
    for (int left = Easing.DOUBLINGS; left > 0; left--) {
      assertThat(share(easing) * (1 << left)).isCloseTo(1, within(0.02));
    }
    assertThat(share(easing)).isOne();
  }

  private static double share(Easing easing) {
    return IntStream.range(0, Easing.CALLS_PER_DOUBLING)
        .map(call -> easing.next() ? 1 : 0)
        .average()
        .orElseThrow();
  }
}
