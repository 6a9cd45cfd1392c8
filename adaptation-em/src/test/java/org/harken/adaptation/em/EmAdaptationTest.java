package org.harken.adaptation.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.harken.api.Adaptation;
import org.harken.api.AdaptationPlugin;
import org.harken.api.Expectation;
import org.harken.api.Layout;
import org.harken.api.Setup;
import org.harken.api.Shifts;
import org.junit.jupiter.api.Test;

class EmAdaptationTest {
  /** Stands in for a weighting: each step goes halfway to the true shifts. */
  private static final class Halfway implements Expectation {
    final float[] truth;
    int steps;

    Halfway(float... truth) {
      this.truth = truth;
    }

    @Override
    public Shifts start() {
      return new Shifts(new float[2], new float[2]);
    }

    @Override
    public Step expect(Shifts shifts) {
      steps++;
      float[] beta = shifts.background();
      double distance = Math.hypot(beta[0] - truth[0], beta[1] - truth[1]);
      return new Step(new Shifts(halfway(shifts.target()), halfway(beta)), -distance);
    }

    private float[] halfway(float[] from) {
      return new float[] {(from[0] + truth[0]) / 2, (from[1] + truth[1]) / 2};
    }
  }

  private static Adaptation open(AdaptationPlugin plugin, Map<String, String> values) {
    return plugin.prepare(new Setup(Layout.NONE, values, name -> null)).open();
  }

  @Test
  void byDefaultTenRoundsMoveOnlyTheBackground() {
    Halfway window = new Halfway(2, 4);
    Shifts shifts = open(new PerBandPlugin(), Map.of()).adapt(window);
    assertThat(shifts.background()).containsExactly(new float[] {2, 4}, within(0.01f));
    assertThat(shifts.target()).containsOnly(0);
    assertThat(window.steps).isEqualTo(10);
  }

  @Test
  void oneGainMovesAllBandsAlikeAndTheTargetMovesWhenAsked() {
    Shifts shifts =
        open(new OneGainPlugin(), Map.of("target", "per-band")).adapt(new Halfway(2, 4));
    assertThat(shifts.background()).containsExactly(new float[] {3, 3}, within(0.01f));
    assertThat(shifts.target()).containsExactly(new float[] {2, 4}, within(0.01f));
  }

  @Test
  void theToleranceEndsTheRoundsEarly() {
    Halfway window = new Halfway(2, 4);
    // The moves are 8.7, 4.3, 2.2, 1.1 and 0.5 dB.
    open(new PerBandPlugin(), Map.of("tolerance", "1")).adapt(window);
    assertThat(window.steps).isEqualTo(5);
  }

  @Test
  void aStreamCarriesOnWithOneMaskerAndStartsAfreshWithAnother() {
    Adaptation adaptation = open(new PerBandPlugin(), Map.of("rounds", "1"));
    assertThat(adaptation.adapt(new Halfway(8, 8)).background()).containsOnly(4);
    assertThat(adaptation.adapt(new Halfway(8, 8)).background()).containsOnly(6);
    assertThat(adaptation.adapt(new Halfway(-8, -8)).background()).containsOnly(-4);
  }
}
