package org.harken.fusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;
import org.harken.api.Example;
import org.harken.api.FusionPlugin;
import org.harken.api.Layout;
import org.harken.api.Model;
import org.harken.api.Peak;
import org.harken.api.Posteriors;
import org.harken.api.Ratemap;
import org.harken.api.Setup;
import org.harken.api.SourceModel;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.harken.numerics.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FusionTest {
  private static final AzimuthGrid GRID = new AzimuthGrid(72);
  private static final Layout LAYOUT =
      Layout.of(16000, IntStream.range(1, 9).mapToObj(i -> 100.0 * i).toList(), 320, 160)
          .withGrid(GRID);
  private static final SourceModel SOURCE =
      SourceModel.of("s", SourceModel.Kind.OTHER, LAYOUT, Map.of());

  /** A masker owns three frames in four, and the weights know it. */
  private static Example example(Optional<Azimuth> target, Azimuth masker) {
    float[][][] posteriors = new float[20][8][];
    float[][] weights = new float[20][8];
    for (int frame = 0; frame < 20; frame++) {
      boolean isTarget = frame % 4 == 0 && target.isPresent();
      float[] posterior = new float[72];
      Arrays.fill(posterior, (float) Math.log(0.5 / 71));
      posterior[GRID.nearest(isTarget ? target.get() : masker)] = (float) Math.log(0.5);
      Arrays.fill(posteriors[frame], posterior);
      Arrays.fill(weights[frame], isTarget ? 0.9f : 0.2f);
    }
    Window window =
        new Window(
            null, new Ratemap(new float[20][8]), new Posteriors(posteriors), 8, 0, SOURCE, SOURCE);
    return new Example(window, new Weights(weights), target, null);
  }

  private static Example example(double target, double masker) {
    return example(Optional.of(new Azimuth(target)), new Azimuth(masker));
  }

  private static Belief fuse(FusionPlugin plugin, Model model, Example example) {
    return plugin
        .prepare(new Setup(LAYOUT, Map.of(), name -> model))
        .open()
        .fuse(example.window(), example.weights());
  }

  @Test
  void thePapersRuleGivesEachFrameOneVoteAndSoNamesASteadyMaskerFirst() {
    List<Peak> peaks = fuse(new PaperFusionPlugin(), null, example(30, -45)).peaks();
    assertThat(peaks).extracting(peak -> peak.azimuth().degrees()).startsWith(-45.0, 30.0);
    assertThat(peaks.get(1).probability()).isCloseTo(0.25, within(0.01));
  }

  @Test
  void theLearnedRuleLearnsToNameTheTargetAndToMissIt() {
    FusionTrainer trainer = new FusionTrainer(LAYOUT);
    List<FusionTrainer.Lesson> lessons = new ArrayList<>();
    for (int i = 0; i < 72; i++) {
      Optional<Azimuth> target = i % 4 == 0 ? Optional.empty() : Optional.of(GRID.azimuth(i));
      lessons.addAll(
          Collections.nCopies(20, trainer.study(example(target, GRID.azimuth(i + 10 + i % 30)))));
    }
    Model model = trainer.improve(trainer.start(lessons, 1), lessons, 0, 1);
    Belief heard = fuse(new LearnedFusionPlugin(), model, example(40, -45));
    assertThat(heard.presence() * heard.shareNear(new Azimuth(40))).isGreaterThan(0.8);
    assertThat(
            fuse(new LearnedFusionPlugin(), model, example(Optional.empty(), new Azimuth(-45)))
                .presence())
        .isLessThan(0.5);
  }

  @ParameterizedTest
  @CsvSource({"30,35", "0,10", "90,80", "-60,170"})
  void theCaseForAnAzimuthReadsTheSameBehindAndOnTheOtherSide(double target, double masker) {
    float[] front = caseFor(target, masker);
    assertThat(caseFor(180 - target, 180 - masker)).containsExactly(front, within(1e-4f));
    assertThat(caseFor(-target, -masker)).containsExactly(front, within(1e-4f));
  }

  private static float[] caseFor(double target, double masker) {
    Example example = example(target, masker);
    return Cases.of(example.window(), example.weights(), GRID, new Scratch())[
        GRID.nearest(new Azimuth(target))];
  }

  @Test
  void theAnswerHasTheMostProbabilityWithinFiveDegrees() {
    double[] probabilities = new double[72];
    probabilities[10] = 0.4;
    probabilities[11] = 0.3;
    probabilities[12] = 0.3;
    assertThat(new Belief(probabilities, 1).likeliestToBeRight().get(0))
        .isEqualTo(new Peak(new Azimuth(55), 1));
  }
}
