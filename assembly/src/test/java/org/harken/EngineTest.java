package org.harken;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harken.api.Azimuth;
import org.harken.api.Belief;
import org.harken.api.Blueprint;
import org.harken.api.Ears;
import org.harken.api.Setup;
import org.harken.api.SourceTracker;
import org.harken.api.TrackerPlugin;
import org.harken.api.Tracks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What holds because every call hears through one engine. */
class EngineTest {
  private static final Ears DEMO = Signals.demo();
  private static final Ears MIRRORED = new Ears(/* left= */ DEMO.right(), /* right= */ DEMO.left());

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void anyReceiverMayChangeTheSettings() {
    List<String> called = new ArrayList<>();
    try (Harken harken = Harken.builder().config("classic").build()) {
      Consumer<String> change =
          name -> {
            harken.set("fusion.bias", String.valueOf(called.size() % 2));
            called.add(name);
          };
      Locator locator = harken.locator(Signals.RATE);
      locator.extract(once(change, "extract"));
      locator.extractSources(number -> once(change, "sources"));
      locator.observe(once(change, "window"));
      locator.push(DEMO);
      locator.push(DEMO);
      locator.finish();
      Tracker tracker = harken.tracker(8000, once(change, "warning"));
      tracker.observeSteps(once(change, "step"));
      tracker.push(DEMO.slice(0, 2000));
    }

    assertThat(called).contains("extract", "sources", "window", "warning", "step");
  }

  private static <T> Consumer<T> once(Consumer<String> action, String name) {
    AtomicBoolean done = new AtomicBoolean();
    return any -> Optional.of(name).filter(unused -> !done.getAndSet(true)).ifPresent(action);
  }

  @Test
  void aFaultyRigLowersEveryFigureOfAnAnswerAlike() {
    Ears mono = new Ears(DEMO.left(), DEMO.left());
    try (Harken harken = Harken.builder().set("fusion.bias", "10").expect("front").build()) {
      Localisation answer = harken.locate(mono, Signals.RATE);
      Localisation observed = Signals.observe(harken, mono, Signals.RATE).get(0).answer();

      for (Localisation each : List.of(answer, observed)) {
        assertThat(each.confidence()).isEqualTo(0.2);
        assertThat(each.sources().get(0).probability()).isEqualTo(0.2);
        assertThat(each.belief().presence() * each.belief().shareNear(each.azimuth().orElseThrow()))
            .isCloseTo(0.2, within(1e-6));
      }
    }
  }

  @Test
  void aTalkerIsOneSourceThoughItsTargetWasAwayForAWhile() {
    try (Harken harken = Harken.builder().build()) {
      Locator locator = harken.locator(Signals.RATE);
      for (String target : List.of("speech", "drums", "speech")) {
        harken.setTargets(List.of(target));
        locator.push(DEMO);
        locator.push(DEMO);
      }
      locator.finish();

      assertThat(locator.sources()).map(Source::number).containsExactly(1);
    }
  }

  @Test
  void audioFromBeforeAWindowDoesNotMoveTheDefaultsAnswer() {
    // The filters ring, and the first frame of a window reaches back into the step before.
    Ears last = DEMO.slice(0, 11 * Signals.RATE / 10);
    List<Belief> free = lastBeliefs(Harken.builder(), last);
    List<Belief> windowed = lastBeliefs(Harken.builder().set("window", "1"), last);

    assertThat(windowed.get(0).probabilities())
        .containsExactly(windowed.get(1).probabilities(), within(1e-4));
    assertThat(windowed.get(0).presence()).isCloseTo(windowed.get(1).presence(), within(1e-4));
    assertThat(free.get(0).presence()).isNotCloseTo(free.get(1).presence(), within(1e-4));
  }

  private static List<Belief> lastBeliefs(Harken.Builder builder, Ears last) {
    try (Harken harken = builder.build()) {
      return Stream.of(Ears.silence(2 * Signals.RATE), MIRRORED.slice(0, 2 * Signals.RATE))
          .map(
              before -> {
                Tracker tracker = harken.tracker(Signals.RATE);
                tracker.push(before);
                return tracker.push(last).get(10).belief();
              })
          .toList();
    }
  }

  @Test
  void aTrackerSaysHowLongASourceOutlastsItsSound() {
    assertThat(hold(Harken.builder())).isEqualTo(1.3);
    assertThat(hold(Harken.builder().set("window", "0.5"))).isEqualTo(0.375);
    assertThat(hold(Harken.builder().config("classic"))).isEqualTo(2);
  }

  private static double hold(Harken.Builder builder) {
    try (Harken harken = builder.build()) {
      return harken.tracker(Signals.RATE).holdSeconds();
    }
  }

  @Test
  void aTrackerOfOneMethodDecidesPresenceInAStreamAndARecording() {
    TrackerPlugin contrary =
        new TrackerPlugin() {
          @Override
          public String name() {
            return "mirror";
          }

          @Override
          public Blueprint<SourceTracker> prepare(Setup setup) {
            return Blueprint.stateless(
                setup,
                step -> {
                  Belief turned = step.belief().afterTurn(180);
                  return new Tracks(turned.isPresent(), turned, Map.of(7, turned));
                });
          }
        };
    try (Harken harken = Harken.builder().plugin(contrary).set("tracker", "mirror").build()) {
      List<Source> sources = harken.locateSources(Audio.of(DEMO, Signals.RATE));

      assertThat(sources).map(Source::number).containsExactly(1);
      assertThat(sources.get(0).localisation().azimuth()).contains(new Azimuth(-150));
      assertThat(harken.tracker(Signals.RATE).push(DEMO).get(15).azimuth())
          .contains(new Azimuth(-150));
    }
  }

  @Test
  void theTrackersOneThresholdRulesEveryPresence() {
    try (Harken harken = Harken.builder().config("classic").set("tracker.presence", "1").build()) {
      assertThat(harken.locate(DEMO, Signals.RATE).present()).isFalse();
      assertThat(harken.locateSources(Audio.of(DEMO, Signals.RATE))).isEmpty();
      assertThat(Signals.observe(harken, DEMO, Signals.RATE))
          .noneMatch(seen -> seen.answer().present());
      assertThat(harken.tracker(Signals.RATE).push(DEMO)).noneMatch(Localisation::present);
    }
  }
}
