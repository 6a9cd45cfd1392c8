package org.harken;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.harken.acoustics.Band;
import org.harken.acoustics.Convolution;
import org.harken.acoustics.Kemar;
import org.harken.acoustics.Mix;
import org.harken.acoustics.Wall;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.engine.rig.RecordingCheck;
import org.harken.engine.rig.Wires;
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
        Arguments.of("late-ear", left, Rigs.changed(SOUND.right(), 1, Rigs.RATE / 50)),
        Arguments.of("late-ear", Rigs.changed(left, -1, 3 * Rigs.RATE / 10), SOUND.right()),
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

  @ParameterizedTest
  @ValueSource(strings = {"dead-ear", "same-channels", "clipped", "late-ear"})
  void aFaultThatStartsPartWayIsNamedWithinFiveSeconds(String code) {
    Ears ears = Rigs.from(40, 1, 25);
    float[] right = ears.right().clone();
    for (int n = 20 * Rigs.RATE; n < right.length; n++) {
      right[n] =
          switch (code) {
            case "dead-ear" -> 0;
            case "same-channels" -> ears.left()[n];
            case "clipped" -> Math.max(-1, Math.min(1, 300 * right[n]));
            default -> ears.right()[n - Rigs.RATE / 10];
          };
    }
    Ears heard =
        code.equals("clipped")
            ? new Ears(ears.left(), right)
            : Rigs.withHiss(ears.left(), right).ears();
    RecordingCheck check = new RecordingCheck(Rigs.RATE, Wires.SOUND, warning -> {});
    check.hear(heard.slice(0, 20 * Rigs.RATE));
    assertThat(check.codes()).isEmpty();
    check.hear(heard.slice(20 * Rigs.RATE, heard.length()));
    assertThat(check.codes()).contains(code);
  }

  @Test
  void oneClippedBangIsNoFault() {
    Ears ears = Rigs.from(40, 1, 20);
    Arrays.fill(ears.left(), 10 * Rigs.RATE - 800, 10 * Rigs.RATE + 800, 1);
    assertThat(codes(Audio.of(ears, Rigs.RATE))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {-45, -60, -90, -120})
  void theEchoOfAWallBesideTheHeadIsNoLateEar(int azimuth) {
    Wall wall = new Wall(new Azimuth(90), 0.25, 0.9);
    Ears response = wall.addTo(Kemar.room(Rigs.RATE)::at, new Azimuth(azimuth), Rigs.RATE);
    Ears ears = Convolution.of(Rigs.bursts(1, 3), response);
    assertThat(codes(Rigs.withHiss(ears.left(), ears.right()))).isEmpty();
  }

  /** A cry sets the lead, and then the bass of a talker across the head looks half a cycle out. */
  @Test
  void bassFromOneSideAndTrebleFromTheOtherIsNoInvertedEar() {
    Ears talker = Band.between(200, 500, Rigs.RATE).apply(Rigs.from(90, 1, 3));
    Ears cry = Band.between(900, 7000, Rigs.RATE).apply(Rigs.from(-90, 2, 3));
    Ears both = Mix.sum(List.of(talker, cry));
    assertThat(codes(Rigs.withHiss(both.left(), both.right()))).isEmpty();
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
