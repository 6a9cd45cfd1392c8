package org.harken.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.harken.api.Cochleagram;
import org.harken.api.Ears;
import org.harken.api.Layout;
import org.junit.jupiter.api.Test;

class SignalsTest {
  @Test
  void theLayoutIsThatOfTheBundledModels() {
    assertThat(Signals.layout().frontend())
        .isEqualTo("16000 Hz, 32 bands at 80-1452-8000 Hz, frames of 320 every 160");
  }

  @Test
  void aSoundOnTheLeftReachesTheRightEarLaterAndSofter() {
    Ears ears = Signals.lateral(new float[] {1, 0, 0}, 2, 20);

    assertThat(ears.left()).containsExactly(1, 0, 0);
    assertThat(ears.right()).containsExactly(0, 0, 0.1f);
  }

  @Test
  void aToneIsStrongestInItsOwnBand() {
    Layout layout = Signals.layout();
    float[] tone = Signals.tone(layout.centres().get(12), layout.sampleRate(), 2000);
    Cochleagram cells = Signals.cochleagram(layout, Signals.lateral(tone, 0, 0));

    Comparator<Integer> bySum =
        Comparator.comparingDouble(
            band -> IntStream.range(0, 2000).mapToDouble(n -> cells.left(n, band)).sum());
    assertThat(IntStream.range(0, layout.bands()).boxed().max(bySum)).contains(12);
  }
}
