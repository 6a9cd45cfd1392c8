package org.harken;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.harken.acoustics.Mix;
import org.harken.api.Ears;
import org.harken.io.audio.Resampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RigFaultsTest {
  private static final Ears SOUND = Rigs.from(40, 1, 3);

  private static Stream<Arguments> faults() {
    float[] left = SOUND.left();
    float[] sum = Rigs.changed(SOUND.right(), 1, 0);
    float[] difference = Rigs.changed(SOUND.right(), -1, 0);
    Mix.add(left, 1, sum, 0);
    Mix.add(left, 1, difference, 0);
    return Stream.of(
        Arguments.of("same-channels", left, Rigs.changed(left, 0.5, 0)),
        Arguments.of("dead-ear", left, new float[left.length]),
        Arguments.of("inverted-ear", left, Rigs.changed(SOUND.right(), -1, 0)),
        Arguments.of("inverted-ear", sum, difference),
        Arguments.of("late-ear", left, Rigs.changed(SOUND.right(), 1, 24)),
        Arguments.of("no-head", left, Rigs.changed(left, 1, 6)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void aFaultIsNamedThroughHissAndLeavesNoAnswerSure(String code, float[] left, float[] right) {
    List<String> warnings = new ArrayList<>();
    Ears heard = Rigs.withHiss(left, right).ears();
    try (Harken harken = Harken.builder().config("baseline").build();
        Locator locator = harken.locator(Rigs.RATE, warnings::add);
        Tracker tracker = harken.tracker(Rigs.RATE)) {
      locator.push(heard);
      assertThat(locator.finish().get(0).confidence()).isLessThan(0.5);
      assertThat(locator.warnings()).containsExactly(code);
      assertThat(warnings).singleElement().asString().contains(code);
      assertThat(tracker.push(heard).stream().filter(answer -> answer.time() > 1))
          .isNotEmpty()
          .allMatch(answer -> answer.confidence() < 0.5);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 15, 40, 90, 105, -150, 175})
  void aHeadIsNoFault(int azimuth) {
    Ears ears = Rigs.from(azimuth, 1, 3);
    assertThat(codes(Rigs.withHiss(ears.left(), Rigs.changed(ears.right(), 2, 0)))).isEmpty();
  }

  @Test
  void aLargeHeadMayDelayItsShadowedEarByAMillisecond() {
    Ears ears = Rigs.from(90, 1, 3);

    assertThat(codes(Rigs.withHiss(ears.left(), Rigs.changed(ears.right(), 1, 4)))).isEmpty();
    assertThat(codes(Rigs.withHiss(ears.left(), Rigs.changed(ears.right(), 1, 8))))
        .containsExactly("late-ear");
  }

  @Test
  void twoClocksAreCaughtOnceTheyAreFurtherApartThanAnyHead() {
    Ears ears = Rigs.from(40, 1, 16);
    float[] drifting = Resampler.resample(ears.right(), 20_000, 20_002);
    assertThat(codes(Rigs.withHiss(ears.left(), Arrays.copyOf(drifting, ears.length()))))
        .containsExactly("late-ear");
  }

  private static List<String> codes(Audio audio) {
    try (Harken harken = Harken.builder().config("baseline").build();
        Locator locator = harken.locator(Rigs.RATE)) {
      locator.push(audio.ears());
      locator.finish();
      return locator.warnings();
    }
  }
}
