package org.harken.localiser.dnn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harken.api.Azimuth;
import org.harken.api.Blueprint;
import org.harken.api.Cues;
import org.harken.api.Example;
import org.harken.api.Layout;
import org.harken.api.Localiser;
import org.harken.api.MismatchException;
import org.harken.api.Model;
import org.harken.api.Ratemap;
import org.harken.api.Setup;
import org.harken.api.Trainer;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DnnLocaliserTest {
  private static final Layout BANDS = Layout.of(16000, List.of(500.0, 1000.0), 320, 160);
  private static final Layout LAYOUT = BANDS.withCues("compass", 2);

  private final DnnLocaliserPlugin plugin = new DnnLocaliserPlugin();

  /** The cues point at the source in the bins that it dominates, and away from it in the rest. */
  private static Example example(int degrees) {
    float[][][] cues = new float[200][2][];
    float[][] share = new float[200][2];
    for (int frame = 0; frame < 200; frame++) {
      double angle = Math.toRadians(frame < 80 ? degrees : degrees + 180);
      Arrays.fill(cues[frame], new float[] {(float) Math.cos(angle), (float) Math.sin(angle)});
      Arrays.fill(share[frame], frame < 80 ? 0.3f : 0.2f);
    }
    Window window = new Window(new Cues(cues), new Ratemap(share), null, 2, 0, null, null);
    return new Example(window, null, Optional.of(new Azimuth(degrees)), () -> new Weights(share));
  }

  private static <L> Model fit(Trainer<L> trainer, List<Example> examples) {
    List<L> lessons = examples.stream().map(trainer::study).toList();
    Model model = trainer.start(lessons, 1);
    for (int round = 0; round < 5; round++) {
      model = trainer.improve(model, lessons, round / 4.0, round);
    }
    return model;
  }

  private static <L> Model train(Trainer<L> trainer) {
    List<Example> examples = IntStream.range(0, 160).mapToObj(i -> example(45 * i)).toList();
    Model model = fit(trainer, examples);
    assertThat(trainer.error(model, examples.stream().map(trainer::study).toList())).isZero();
    return model;
  }

  private Model trained() {
    return train(
        plugin.trainer(new Setup(LAYOUT, Map.of("hidden", "32"), name -> null)).orElseThrow());
  }

  @Test
  void itLearnsOnlyFromBinsWhereTheTargetIsAboveMinusFiveDecibels() {
    Model model = trained();
    Blueprint<Localiser> blueprint = plugin.prepare(new Setup(LAYOUT, Map.of(), name -> model));
    Window window = example(90).window();
    float[] posterior = blueprint.open().process(window.cues(), window.ratemap()).values()[0][1];
    assertThat(blueprint.gives().grid().size()).isEqualTo(72);
    assertThat(Math.exp(posterior[18])).isGreaterThan(0.9);
  }

  /** The example's 80 louder bins are at -3.7 dB, and its other 120 at -6.0 dB. */
  @ParameterizedTest
  @CsvSource({"-3, 0", "-4, 80", "-6, 80", "-7, 200", "-100, 200"})
  void theThresholdChoosesTheBinsToLearnFrom(String decibels, int bins) {
    Setup setup = new Setup(LAYOUT, Map.of("threshold", decibels), name -> null);
    List<?> bands = (List<?>) plugin.trainer(setup).orElseThrow().study(example(90));
    assertThat(bands).hasSize(2).allSatisfy(band -> assertThat((List<?>) band).hasSize(bins));
  }

  /** Sources at 0° and 180° give the same cues, but those at 0° are heard in thrice the bins. */
  @ParameterizedTest
  @CsvSource({"even, 0.5", "heard, 0.75"})
  void thePriorDecidesBetweenAzimuthsThatSoundAlike(String prior, double ahead) {
    Setup setup = new Setup(LAYOUT, Map.of("hidden", "8", "prior", prior), name -> null);
    Model model = fit(plugin.trainer(setup).orElseThrow(), mirroredPairs());
    Window window = example(0).window();
    float[] posterior =
        plugin
            .prepare(new Setup(LAYOUT, Map.of(), name -> model))
            .open()
            .process(window.cues(), window.ratemap())
            .values()[0][0];
    double odds = Math.exp(posterior[0] - posterior[36]);
    assertThat(odds / (1 + odds)).isCloseTo(ahead, within(0.06));
  }

  /** Returns examples from all round, whose cues tell left from right but not front from back. */
  private static List<Example> mirroredPairs() {
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < 72 * 8; i++) {
      Azimuth azimuth = new Azimuth(5 * i);
      boolean behind = !azimuth.isWithin(90, new Azimuth(0));
      Example heard = example((int) (behind ? azimuth.frontBackMirror() : azimuth).degrees());
      examples.addAll(
          Collections.nCopies(
              behind ? 1 : 3,
              new Example(heard.window(), null, Optional.of(azimuth), heard.targetShare())));
    }
    return examples;
  }

  @Test
  void aModelOfOtherCuesIsRefused() {
    Model model = trained();
    assertThatThrownBy(
            () -> plugin.prepare(new Setup(BANDS.withCues("other", 2), Map.of(), name -> model)))
        .isInstanceOf(MismatchException.class)
        .hasMessageContaining("needs the 2 cues of compass, not the 2 of other");
  }
}
