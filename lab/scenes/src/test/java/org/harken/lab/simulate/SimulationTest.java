package org.harken.lab.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Head;
import org.harken.acoustics.Kemar;
import org.harken.acoustics.Mix;
import org.junit.jupiter.api.Test;

class SimulationTest {
  private static final int RATE = 16000;
  private static final Head HEAD = Kemar.head(RATE);
  private static final Material MATERIAL =
      new Material(
          List.of(HEAD),
          List.of(new Dice(1, 0).noise(RATE), new Dice(1, 1).noise(RATE)),
          List.of());

  private static double decibels(double ratio) {
    return 20 * Math.log10(ratio);
  }

  @Test
  void theLouderEarIsOnTheTargetsSideAndNeitherFrontNorBackIsPreferred() {
    Scenes scenes = new RoomScenes(MATERIAL, new SourcePool(MATERIAL, 1));
    double frontness = 0;
    for (int i = 0; i < 200; i++) {
      Scene scene = scenes.draw(new Dice(3, i));
      double radians = Math.toRadians(scene.azimuth(0).orElseThrow().degrees());
      frontness += Math.cos(radians) / 200;
      assertThat(Mix.rms(scene.mixture(RATE))).isBetween(1e-4, 10.0);
      if (Math.abs(Math.sin(radians)) > 0.9) {
        double difference =
            decibels(Mix.rms(scene.wanted().left()) / Mix.rms(scene.wanted().right()));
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
                        Math.round(decibels(Mix.rms(scene.wanted()) / Mix.rms(scene.unwanted())))))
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

  @Test
  void everyTenthHeadAndSoundIsHeldOutUnlessItIsNamedTwice() {
    List<float[]> sounds =
        new ArrayList<>(IntStream.range(0, 21).mapToObj(i -> new float[] {i}).toList());
    sounds.add(sounds.get(9));
    Material material = new Material(List.of(HEAD), MATERIAL.talkers(), sounds);

    assertThat(material.heldOut().sounds()).containsExactly(sounds.get(10), sounds.get(20));
    assertThat(material.forTraining().sounds()).hasSize(20).doesNotContain(sounds.get(10));
    assertThat(material.heldOut().heads()).isEqualTo(material.forTraining().heads());
  }

  @Test
  void aKnownMaskerMostlySoundsButNeedNot() {
    SourcePool pool = new SourcePool(MATERIAL, 1);
    Map<Boolean, Long> sounds =
        IntStream.range(0, 600)
            .mapToObj(i -> new SceneSampler(pool, 2, 1, new Dice(5, i)).write())
            .filter(plan -> plan.background().identity().isPresent())
            .collect(
                Collectors.partitioningBy(
                    plan ->
                        plan.events().stream()
                            .anyMatch(
                                event ->
                                    event.source().identity().equals(plan.background().identity())),
                    Collectors.counting()));

    assertThat(sounds.get(false)).isPositive().isLessThan(sounds.get(true));
  }

  @Test
  void theWorldHasEveryKindOfSceneAndNoFavouredSide() {
    Scenes scenes = WorldScenes.forStreams(MATERIAL, new SourcePool(MATERIAL, 1));
    Set<String> met = new HashSet<>();
    List<Double> frontness = new ArrayList<>();
    for (int i = 0; i < 150; i++) {
      Scene scene = scenes.draw(new Dice(5, i));
      List<Scene.Part> targets = scene.parts().stream().filter(Scene.Part::isTarget).toList();
      met.add(Math.min(2, targets.size()) + " targets");
      met.add(scene.target().kind().toString());
      if (scene.background().identity().isPresent()) {
        met.add("a known masker");
      }
      for (Scene.Part part : scene.parts()) {
        frontness.add(Math.cos(Math.toRadians(part.azimuth().apply(0).degrees())));
        met.add(part.azimuth().apply(0).equals(part.azimuth().apply(2)) ? "still" : "moving");
        if (scene.target().identity().isPresent()) {
          assertThat(part.identity().equals(scene.target().identity())).isEqualTo(part.isTarget());
        }
      }
      assertThat(Mix.rms(scene.mixture(RATE))).isBetween(0.0, 10.0);
    }

    assertThat(met)
        .contains(
            "0 targets",
            "1 targets",
            "2 targets",
            "speech",
            "other",
            "any-speech",
            "a known masker",
            "still",
            "moving");
    assertThat(frontness.stream().mapToDouble(x -> x).average().orElseThrow())
        .isCloseTo(0, within(0.15));
  }
}
