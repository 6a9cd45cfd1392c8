package org.harken.engine.rig.calibrate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.harken.acoustics.Head;
import org.harken.acoustics.Kemar;
import org.harken.api.Ears;
import org.junit.jupiter.api.Test;

class ResponseModelTest {
  private static final int RATE = 16_000;

  @Test
  void pinnaeTellFrontFromBack() {
    assertThat(ResponseModel.of(Kemar.head(RATE)).tellsFrontFromBack()).isTrue();
  }

  @Test
  void aFreePairAheadOfItsTurntablesAxisDoesNot() {
    Head pair =
        new Head(
            IntStream.range(0, Head.GRID.size()).mapToObj(ResponseModelTest::offAxis).toList(),
            RATE);

    assertThat(ResponseModel.of(pair).tellsFrontFromBack()).isFalse();
  }

  private static Ears offAxis(int direction) {
    double angle = Math.toRadians(Head.GRID.azimuth(direction).degrees());
    int both = 40 - (int) Math.round(3 * Math.cos(angle));
    int lead = (int) Math.round(8 * Math.sin(angle));
    float[][] ears = new float[2][128];
    ears[0][both - lead] = 1;
    ears[1][both + lead] = 1;
    return new Ears(ears[0], ears[1]);
  }
}
