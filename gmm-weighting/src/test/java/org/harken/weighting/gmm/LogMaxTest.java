package org.harken.weighting.gmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.harken.api.Expectation;
import org.harken.api.Ratemap;
import org.harken.api.Shifts;
import org.junit.jupiter.api.Test;

class LogMaxTest {
  private static final Shifts NONE = new Shifts(new float[2], new float[2]);

  private static Gmm single(float first, float second) {
    return new Gmm(new float[] {1}, new float[][] {{first, second}}, new float[][] {{1, 1}});
  }

  private static LogMax model(int audibleBands, float[]... frames) {
    return new LogMax(new Ratemap(frames), audibleBands, single(-10, -20), single(-20, -10), NONE);
  }

  @Test
  void eachBandGoesToTheSourceThatIsLoudInIt() {
    assertThat(model(2, new float[] {-10, -10}).weights(NONE).values()[0])
        .containsExactly(new float[] {1, 0}, within(1e-4f));
  }

  @Test
  void weightsStayFiniteFarOutInBothTails() {
    for (float[] frame :
        model(2, new float[] {60, 60}, new float[] {-90, -90}).weights(NONE).values()) {
      assertThat(frame[0]).isBetween(0f, 1f);
      assertThat(frame[1]).isBetween(0f, 1f);
    }
  }

  @Test
  void aMaskedSourceIsExpectedAtItsMeanBelowWhatWasHeard() {
    // Equal models and a level at their mean: half heard at 0, half masked at -sqrt(2/π).
    LogMax model =
        new LogMax(new Ratemap(new float[][] {{0, 0}}), 2, single(0, 0), single(0, 0), NONE);
    Expectation.Step step = model.expect(NONE);
    assertThat((double) step.shifts().background()[0])
        .isCloseTo(-Math.sqrt(2 / Math.PI) / 2, within(1e-4));
    assertThat(step.logLikelihood()).isCloseTo(-Math.log(2 * Math.PI), within(1e-4));
  }

  @Test
  void aWindowOfSeveralBlocksIsExplainedAsItsFramesAreAlone() {
    SplittableRandom random = new SplittableRandom(1);
    float[][] frames = new float[37][];
    Arrays.setAll(frames, i -> new float[] {random.nextFloat(-22, -8), random.nextFloat(-22, -8)});
    LogMax whole = model(2, frames);
    double shift = 0;
    double logLikelihood = 0;
    for (int i = 0; i < frames.length; i++) {
      LogMax alone = model(2, frames[i]);
      assertThat(whole.weights(NONE).values()[i])
          .containsExactly(alone.weights(NONE).values()[0], within(1e-6f));
      shift += alone.expect(NONE).shifts().target()[1] / frames.length;
      logLikelihood += alone.expect(NONE).logLikelihood() / frames.length;
    }
    assertThat((double) whole.expect(NONE).shifts().target()[1]).isCloseTo(shift, within(1e-4));
    assertThat(whole.expect(NONE).logLikelihood()).isCloseTo(logLikelihood, within(1e-4));
  }

  @Test
  void aStepDoesNotDependOnTheShiftsThatCameBefore() {
    Shifts raised = new Shifts(new float[] {3, 1}, new float[] {0, -2});
    LogMax model = model(2, new float[] {-12, -15});

    for (Shifts shifts : List.of(NONE, NONE, raised, raised, NONE, NONE)) {
      assertThat(model.expect(shifts))
          .usingRecursiveComparison()
          .isEqualTo(model(2, new float[] {-12, -15}).expect(shifts));
    }
  }

  @Test
  void anInaudibleBandGetsNoWeightAndNoShift() {
    LogMax model = model(1, new float[] {-10, -36});
    assertThat(model.weights(NONE).values()[0]).containsExactly(new float[] {1, 0}, within(1e-4f));
    assertThat(model.expect(NONE).shifts().background()[1]).isZero();
  }
}
