package org.harken;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.harken.api.Azimuth;
import org.harken.api.Belief;
import org.harken.api.Ears;
import org.harken.api.HarkenException;
import org.harken.api.Offer;
import org.harken.api.PluginSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HarkenTest {
  private static final Harken DEFAULT = Harken.builder().build();
  private static final Harken PAPER = Harken.builder().config("paper").build();
  private static final Ears BURSTS = Signals.burstsFromTheLeft(1.3);

  @Property(tries = 6, seed = "1")
  void anySplitIntoBlocksGivesTheSameAnswers(@ForAll @IntRange(min = 1, max = 9000) int block) {
    for (int rate : List.of(16000, 22050)) {
      Locator locator = DEFAULT.locator(rate);
      Tracker tracker = DEFAULT.tracker(rate);
      List<Localisation> steps = new ArrayList<>();
      for (int from = 0; from < BURSTS.length(); from += block) {
        Ears part = BURSTS.slice(from, Math.min(from + block, BURSTS.length()));
        locator.push(part);
        steps.addAll(tracker.push(part));
      }
      assertThat(locator.finish().get(0)).isEqualTo(DEFAULT.locate(BURSTS, rate));
      assertThat(steps).isNotEmpty().isEqualTo(DEFAULT.tracker(rate).push(BURSTS));
    }
  }

  @Test
  void anEarlierAndLouderLeftEarMeansTheLeft() {
    assertThat(PAPER.locate(BURSTS, Signals.RATE).azimuth().orElseThrow().degrees())
        .isBetween(15.0, 165.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100, 80000})
  void silenceHasNoAzimuth(int length) {
    for (Harken harken : List.of(DEFAULT, PAPER)) {
      Localisation answer = harken.locate(Ears.silence(length), Signals.RATE);
      assertThat(answer.present()).isFalse();
      assertThat(answer.confidence()).isZero();
      assertThat(answer.sources()).isEmpty();
    }
  }

  @Test
  void threadsChangeNoAnswerOfALongRecording() {
    Ears sound = Signals.burstsFromTheLeft(14.35);
    Locator locator = DEFAULT.locator(Signals.RATE);
    locator.spreadOver(task -> new Thread(task).start());
    List<Observation> seen = new ArrayList<>();
    locator.observe(seen::add);
    locator.push(sound);
    locator.finish();

    assertThat(seen)
        .map(Observation::answer)
        .isEqualTo(
            Signals.observe(DEFAULT, sound, Signals.RATE).stream()
                .map(Observation::answer)
                .toList());
  }

  @Test
  void everyObserverIsServed() {
    List<Observation> first = new ArrayList<>();
    List<Observation> second = new ArrayList<>();
    Tracker tracker = PAPER.tracker(Signals.RATE);
    Locator locator = PAPER.locator(Signals.RATE);
    for (List<Observation> seen : List.of(first, second)) {
      tracker.observe(seen::add);
      locator.observe(seen::add);
    }
    int steps = tracker.push(BURSTS).size();
    locator.push(BURSTS);
    locator.finish();
    assertThat(first).hasSize(steps + 1).isEqualTo(second);
  }

  @Test
  void aSecondSourceOfPluginsIsRefusedRatherThanTheFirstDropped() {
    PluginSource empty =
        new PluginSource() {
          @Override
          public void subscribe(Consumer<List<Offer>> subscriber) {}

          @Override
          public void close() {}
        };
    Harken.Builder builder = Harken.builder().plugins(empty);
    assertThatThrownBy(() -> builder.plugins(empty)).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void earsOfUnequalLengthAreBadInput() {
    assertThatThrownBy(() -> new Ears(new float[1], new float[2]))
        .isInstanceOf(HarkenException.class);
  }

  @Test
  void aConstantIsSilence() {
    assertThat(PAPER.locate(Signals.map(BURSTS, x -> 0.3), 44100).present()).isFalse();
  }

  @Test
  void fortyDecibelsLessChangesNothingInTheDefault() {
    assertSameBelief(DEFAULT, Signals.map(BURSTS, x -> 100 * x), BURSTS, 0.001);
    // At this level the troughs sink under the paper's floor.
    assertSameBelief(DEFAULT, Signals.map(BURSTS, x -> x / 100), BURSTS, 0.001);
    Ears filled = withoutSilence();
    assertSameBelief(DEFAULT, Signals.map(filled, x -> x / 100), filled, 0.001);
  }

  @Test
  void aDcOffsetChangesNothing() {
    // An offset can only be estimated, and what is left of it would rule a silent trough.
    Ears filled = withoutSilence();
    assertSameBelief(PAPER, filled, Signals.map(filled, x -> x + 0.2), 0.01);
  }

  /** A second train of bursts fills the troughs of the first. */
  private static Ears withoutSilence() {
    Ears filled = BURSTS.slice(2244, 2244 + Signals.RATE);
    for (int n = 0; n < filled.length(); n++) {
      filled.left()[n] += BURSTS.left()[n];
      filled.right()[n] += BURSTS.right()[n];
    }
    return filled;
  }

  private static void assertSameBelief(Harken harken, Ears ears, Ears changed, double tolerance) {
    Belief before = harken.locate(ears, Signals.RATE).belief();
    Belief after = harken.locate(changed, Signals.RATE).belief();
    assertThat(after.probabilities()).containsExactly(before.probabilities(), within(tolerance));
    assertThat(after.presence()).isCloseTo(before.presence(), within(tolerance));
  }

  @Test
  void bandsThatALowRateLeavesEmptyGetNoVoteAndAWarning() {
    List<String> warnings = new ArrayList<>();
    try (Harken harken = Harken.builder().warnings(warnings::add).build()) {
      Observation seen = Signals.observe(harken, BURSTS, 8000).get(0);
      assertThat(seen.weights().values()[50][31]).isZero();
      assertThat(seen.window().posteriors().values()[50][31]).containsOnly((float) -Math.log(72));
    }
    assertThat(warnings).singleElement().asString().contains("top 7 of 32 bands");
  }

  @Test
  void aLongRecordingsWindowsCoverEachFrameOnce() {
    long next = 0;
    for (Observation seen : Signals.observe(PAPER, Signals.burstsFromTheLeft(6.5), Signals.RATE)) {
      assertThat(seen.firstFrame()).isEqualTo(next);
      assertThat(seen.window().frames()).isBetween(100, 300);
      next += seen.window().frames();
    }
    assertThat(next).isEqualTo(649);
  }

  @Test
  void severalTargetsEachGetTheAnswerThatTheyGetAlone() {
    try (Harken both = Harken.builder().target("drums").target("speech").build()) {
      List<Localisation> answers = both.locateAll(BURSTS, Signals.RATE);
      assertThat(answers).extracting(Localisation::target).containsExactly("drums", "speech");
      assertThat(answers.get(1)).isEqualTo(DEFAULT.locate(BURSTS, Signals.RATE));
    }
  }

  @Test
  void aSteadyYawMovesOnlyTheRoomAzimuth() {
    Locator locator = PAPER.locator(Signals.RATE);
    locator.push(BURSTS, 17);
    Localisation turned = locator.finish().get(0);
    Azimuth straight = PAPER.locate(BURSTS, Signals.RATE).azimuth().orElseThrow();
    assertThat(turned.azimuth()).contains(straight);
    assertThat(turned.roomAzimuth()).contains(straight.plus(17));
  }

  @Test
  void aNanSampleIsNamed() {
    Ears broken = BURSTS.slice(0, 100);
    broken.right()[42] = Float.NaN;
    assertThatThrownBy(() -> DEFAULT.locate(broken, Signals.RATE))
        .hasMessageContaining("sample 42 of the right ear is NaN");
  }
}
