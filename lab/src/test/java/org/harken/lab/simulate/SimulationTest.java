package org.harken.lab.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.io.room.Room;
import org.harken.lab.scene.Mix;
import org.junit.jupiter.api.Test;

class SimulationTest {
  private static final int RATE = 16000;
  private static final Head HEAD =
      new Head(
          Room.read(
              Path.of("src/main/resources/org/harken/lab/enrol/kemar.sofa"),
              Head.OVERSAMPLING * RATE,
              w -> {}),
          RATE);
  private static final Material MATERIAL =
      new Material(
          List.of(HEAD),
          List.of(new Dice(1, 0).noise(RATE), new Dice(1, 1).noise(RATE)),
          List.of());

  private static double decibels(double ratio) {
    return 20 * Math.log10(ratio);
  }

  @Test
  void aPeakHasItsGainAtItsCentreAndNoneFarAway() {
    Colouring colouring = Colouring.NONE.plus(new Colouring.Peak(0.125, 2, 6));
    for (double[] point : new double[][] {{0.125, 6}, {0.005, 0}}) {
      float[] tone = new float[8000];
      IntStream.range(0, 8000).forEach(n -> tone[n] = (float) Math.sin(2 * Math.PI * point[0] * n));
      assertThat(decibels(Mix.rms(colouring.apply(tone)) * Math.sqrt(2)))
          .isCloseTo(point[1], within(0.1));
    }
  }

  @Test
  void aRoomHasAboutItsDirectToReverberantRatioAndDecay() {
    Listener listener = new Listener(HEAD, 0, false, Colouring.NONE, Colouring.NONE);
    double ratio = 0;
    double fall = 0;
    for (int i = 0; i < 20; i++) {
      Ears room = new Space(0.6, 1, 5).reverberation(listener, new Azimuth(30), new Dice(2, i));
      ratio +=
          decibels(Math.sqrt(Head.energy(listener.response(new Azimuth(30))) / Head.energy(room)))
              / 20;
      fall += decibels(Mix.rms(room.slice(1600, 3200)) / Mix.rms(room.slice(4800, 6400))) / 20;
    }
    assertThat(ratio).isCloseTo(5, within(1.5));
    assertThat(fall).isCloseTo(20, within(1.5));
  }

  @Test
  void theLouderEarIsOnTheTargetsSideAndNeitherFrontNorBackIsPreferred() {
    Scenes scenes = RoomScenes.forLocaliser(MATERIAL, new Cast(MATERIAL, (dry, kind) -> null, 1));
    double frontness = 0;
    for (int i = 0; i < 200; i++) {
      Scene scene = scenes.draw(new Dice(3, i));
      double radians = Math.toRadians(scene.azimuth().orElseThrow().degrees());
      frontness += Math.cos(radians) / 200;
      assertThat(Mix.rms(scene.mixture(RATE))).isBetween(1e-4, 10.0);
      if (Math.abs(Math.sin(radians)) > 0.9) {
        double difference =
            decibels(Mix.rms(scene.direct().left()) / Mix.rms(scene.direct().right()));
        assertThat(difference * Math.signum(radians)).isGreaterThan(-2);
      }
    }
    assertThat(frontness).isCloseTo(0, within(0.12));
  }

  @Test
  void thePapersScenesHaveItsThreeRatios() {
    Scenes scenes = new DiffuseScenes(MATERIAL);
    assertThat(
            IntStream.range(0, 20)
                .mapToObj(i -> scenes.draw(new Dice(4, 73L * i)))
                .map(
                    scene ->
                        Math.round(decibels(Mix.rms(scene.direct()) / Mix.rms(scene.maskers())))))
        .containsOnly(0L, 10L, 20L);
  }

  @Test
  void paddingIsCutShort() {
    assertThat(Material.withoutDeadAir(new float[] {1, 0, 0, 0, 0, 2, 0}, 2))
        .containsExactly(1, 0, 0, 2, 0);
  }

  @Test
  void heldOutTalkersAreNotTrainedOn() {
    assertThat(MATERIAL.heldOut().talkers())
        .hasSize(1)
        .doesNotContainAnyElementsOf(MATERIAL.forTraining().talkers());
  }
}
