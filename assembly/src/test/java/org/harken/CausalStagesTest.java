package org.harken;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.harken.api.Belief;
import org.harken.api.Blueprint;
import org.harken.api.CausalFusion;
import org.harken.api.CausalWeighting;
import org.harken.api.Ears;
import org.harken.api.Fusion;
import org.harken.api.FusionPlugin;
import org.harken.api.Setup;
import org.harken.api.Weighting;
import org.harken.api.WeightingPlugin;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stages that remember are given each frame once, whatever windows the host cuts. */
class CausalStagesTest {
  private final List<Float> weighed = new ArrayList<>();
  private final List<Float> fused = new ArrayList<>();
  private double turned;
  private IntToDoubleFunction presenceAtFrame = frame -> 1;

  private static List<Float> marks(Window window) {
    return Arrays.stream(window.ratemap().values()).map(levels -> levels[10]).toList();
  }

  private final class Noting implements WeightingPlugin {
    @Override
    public String name() {
      return "noting";
    }

    @Override
    public Blueprint<Weighting> prepare(Setup setup) {
      CausalWeighting weighting =
          frames -> {
            weighed.addAll(marks(frames));
            return Weights.ones(frames.frames(), frames.bands());
          };
      return new Blueprint<>(setup.layout(), () -> weighting);
    }
  }

  private final class Scripted implements FusionPlugin, CausalFusion {
    @Override
    public String name() {
      return "scripted";
    }

    @Override
    public Blueprint<Fusion> prepare(Setup setup) {
      return new Blueprint<>(setup.layout(), () -> this);
    }

    @Override
    public void turn(double degrees) {
      turned += degrees;
    }

    @Override
    public Belief fuse(Window window, Weights weights) {
      assertThat(window.frames()).isEqualTo(weights.frames()).isBetween(5, 15);
      fused.addAll(marks(window));
      double[] chances = new double[72];
      chances[8] = 1;
      return new Belief(chances, presenceAtFrame.applyAsDouble(fused.size()));
    }
  }

  private Harken harken() {
    return Harken.builder()
        .config("paper")
        .plugin(new Noting())
        .plugin(new Scripted())
        .set("weighting", "noting")
        .set("fusion", "scripted")
        .build();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachFrameComesOnceThroughSilenceAndTurns(boolean live) {
    Ears sound = Signals.burstsFromTheLeft(1).slice(0, 5 * Signals.RATE);
    try (Harken harken = harken();
        Harken paper = Harken.builder().config("paper").build()) {
      if (live) {
        Tracker tracker = harken.tracker(Signals.RATE);
        tracker.push(sound, 170);
        tracker.push(sound, -160);
      } else {
        Locator locator = harken.locator(Signals.RATE);
        locator.push(sound, 170);
        locator.push(sound, -160);
        locator.finish();
      }
      List<Float> expected = new ArrayList<>();
      Locator plain = paper.locator(Signals.RATE);
      plain.observe(seen -> expected.addAll(marks(seen.window())));
      plain.push(sound);
      plain.push(sound);
      plain.finish();

      assertThat(expected).hasSize(999).isEqualTo(weighed).isEqualTo(fused);
      assertThat(turned).isEqualTo(30);
    }
  }

  @ParameterizedTest
  @CsvSource({"170, 220, false", "150, 270, true", "470, 500, true"})
  void aPresenceCountsUnlessItIsTakenBackAtOnce(int from, int to, boolean present) {
    presenceAtFrame = frame -> frame >= from && frame < to ? 0.99 : 0.001;
    try (Harken harken = harken()) {
      assertThat(harken.locate(Signals.burstsFromTheLeft(5), Signals.RATE).present())
          .isEqualTo(present);
    }
  }
}
