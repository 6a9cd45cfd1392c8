package org.harken.acoustics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.junit.jupiter.api.Test;

/** The physics of heads with no pinnae, walls, near sources and codecs. */
class SurroundingsTest {
  private static final int RATE = 16_000;
  private static final Head BALL = new Ball(0.0875, 90, List.of()).head(RATE);
  private static final Azimuth LEFT = new Azimuth(90);

  private static int lead(Ears ears) {
    return Interpolation.lag(ears.left(), ears.right());
  }

  private static double decibels(Ears ears) {
    return 20 * Math.log10(Mix.rms(ears.left()) / Mix.rms(ears.right()));
  }

  @Test
  void aBallDelaysAndShadowsTheFarEarAsWoodworthSays() {
    Ears response = BALL.response(new Azimuth(60), 0);
    double seconds = 0.0875 / 343 * (Math.PI / 3 + Math.sin(Math.PI / 3));

    assertThat((double) lead(response)).isCloseTo(seconds * RATE, within(1.0));
    assertThat(decibels(response)).isBetween(6.0, 14.0);
  }

  @Test
  void aBallHearsAWholeConeAlike() {
    float[] level = BALL.response(new Azimuth(30), 0).left();
    Ears raised = BALL.elevated(60).orElseThrow().response(LEFT, 0);

    assertThat(BALL.response(new Azimuth(150), 0).left()).containsExactly(level, within(1e-4f));
    assertThat(decibels(raised))
        .isCloseTo(decibels(BALL.response(new Azimuth(30), 0)), within(0.01));
  }

  @Test
  void aWallsEchoComesFromTheImageAfterTheDetour() {
    List<Azimuth> asked = new ArrayList<>();
    Function<Azimuth, Ears> click =
        azimuth -> {
          asked.add(azimuth);
          return new Ears(new float[] {1}, new float[] {1});
        };

    float[] response = new Wall(LEFT, 0.343, 0.5).addTo(click, new Azimuth(-30), RATE).left();

    assertThat(asked).containsExactly(new Azimuth(-30), new Azimuth(30));
    assertThat(response).hasSize(17).startsWith(1, 0).endsWith(0, 0.5f);
  }

  @Test
  void aNearSourceIsLouderAtTheNearerEarByTheRatioOfDistances() {
    Ears same = new Ears(new float[] {1}, new float[] {1});

    assertThat(decibels(Rooms.near(same, LEFT, 0.2625))).isCloseTo(6.02, within(0.01));
  }

  @Test
  void intensityStereoKeepsTheLevelsAndLosesTheDelay() {
    Ears wide = Convolution.of(new Dice(1, 0).noise(RATE), BALL.response(new Azimuth(60), 0));

    Ears narrow = new JointStereo(0, 1, 0, 1.2, true).apply(wide);
    Ears whole = new JointStereo(0.2, 1, 1, 1.2, false).apply(wide);

    assertThat(lead(narrow)).isZero();
    assertThat(decibels(narrow)).isCloseTo(decibels(wide), within(0.5));
    assertThat(whole.left()).containsExactly(wide.left(), within(1e-3f));
  }
}
