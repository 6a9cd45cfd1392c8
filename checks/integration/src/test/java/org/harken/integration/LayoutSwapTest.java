package org.harken.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.harken.Harken;
import org.harken.Locator;
import org.harken.Observation;
import org.harken.Tracker;
import org.harken.api.Blueprint;
import org.harken.api.Ears;
import org.harken.api.Frontend;
import org.harken.api.FrontendPlugin;
import org.harken.api.Layout;
import org.harken.api.Setup;
import org.harken.api.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A front end with other bands, rate or frames can take over in mid-stream. */
class LayoutSwapTest {
  private static final Ears SOUND = Sounds.from(30, 10);

  /** Hears the same as the bundled front end, but says that its rate and frames are others. */
  private record Relabelled(int rate, int hop) implements FrontendPlugin {
    @Override
    public String name() {
      return "other";
    }

    @Override
    public Blueprint<Frontend> prepare(Setup setup) {
      Blueprint<Frontend> real =
          ((FrontendPlugin) Twin.original(Stage.FRONTEND))
              .prepare(new Setup(Layout.NONE, Map.of("bands", "8"), name -> null));
      return new Blueprint<>(
          Layout.of(rate, real.gives().centres(), 2 * hop, hop), real.processors());
    }
  }

  private static Harken harken(int rate, int hop) {
    return Harken.builder().config("baseline").plugin(new Relabelled(rate, hop)).build();
  }

  private static void swap(Harken harken) {
    harken.set(Map.of("frontend", "other", "localiser", "none"));
  }

  @ParameterizedTest
  @CsvSource({"16000, 160", "16000, 100", "24000, 256"})
  void aTrackerKeepsItsClockAndItsWindow(int rate, int hop) {
    List<Observation> seen = new ArrayList<>();
    try (Harken harken = harken(rate, hop);
        Tracker tracker = harken.tracker(Sounds.RATE)) {
      tracker.observe(seen::add);
      tracker.push(SOUND, 20);
      swap(harken);
      tracker.push(SOUND, 20);
      harken.set(Map.of("frontend", "gammatone", "localiser", "dnn"));
      tracker.push(SOUND, 20);
      tracker.finish();
    }

    assertThat(seen)
        .extracting(each -> Math.round(10 * each.answer().time()))
        .containsExactlyElementsOf(LongStream.rangeClosed(1, 30).boxed().toList());
    assertThat(seen.get(10).window().bands()).isEqualTo(8);
    assertThat(seen.get(10).window().frames() * (double) hop / rate).isCloseTo(1.09, within(0.02));
    assertThat(seen.get(20).window().turn()).isZero();
    Sounds.assertHeardFrom(30, seen.get(29).answer().azimuth().orElseThrow().degrees());
  }

  @Test
  void aLocatorHearsAgainWhatItHadNotJudged() {
    try (Harken harken = harken(16000, 100)) {
      swap(harken);
      Locator locator = harken.locator(Sounds.RATE);
      locator.push(SOUND);
      harken.set(Map.of("frontend", "gammatone", "localiser", "dnn"));

      assertThat(locator.finish().get(0)).isEqualTo(harken.locate(SOUND, Sounds.RATE));
    }
  }
}
