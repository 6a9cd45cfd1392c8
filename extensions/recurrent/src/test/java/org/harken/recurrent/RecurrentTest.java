package org.harken.recurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.harken.api.Azimuth;
import org.harken.api.Belief;
import org.harken.api.Layout;
import org.harken.api.Model;
import org.harken.api.Ratemap;
import org.harken.api.SourceModel;
import org.harken.api.Tensor;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.harken.numerics.Graph;
import org.harken.numerics.Kernels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecurrentTest {
  private static final Model UNTRAINED = deafToTallies(Episodes.untrained());
  private static final TrainingExample EXAMPLE = Episodes.example(2);

  /**
   * The histograms take the weights as given, so they must not move the loss when a weight does.
   */
  private static Model deafToTallies(Model model) {
    Tensor weights = model.tensors().get("fusion.tallies.weight");
    float[] ones = new float[weights.length(1)];
    Arrays.fill(ones, 0.5f);
    return new RecurrentModel(model, Episodes.LAYOUT)
        .with(
            Map.of(
                "fusion.tallies.weight",
                new Tensor(weights.shape(), new float[weights.values().length]),
                "fusion.tallies.bias",
                Tensor.of(ones, ones.length)));
  }

  private static Graph pass(Model model) {
    RecurrentModel own = new RecurrentModel(model, Episodes.LAYOUT);
    Graph graph = Graph.learning(own.network());
    var unused = new ForwardPass(graph, new CueScale(own), Expert.NONE, EXAMPLE);
    return graph;
  }

  private static Model moved(String name, float[] direction, double step) {
    Map<String, Tensor> tensors = new HashMap<>(UNTRAINED.tensors());
    float[] values = tensors.get(name).values().clone();
    for (int i = 0; i < values.length; i++) {
      values[i] += (float) (step * direction[i]);
    }
    tensors.put(name, new Tensor(tensors.get(name).shape(), values));
    return new RecurrentModel(UNTRAINED, Episodes.LAYOUT).with(tensors);
  }

  /** The weighting takes the localiser's agreement as given, so that layer is checked apart. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "voice.first",
        "weighting.first",
        "weighting.block1.memory.rate",
        "weighting.likeness",
        "weighting.earlier",
        "weighting.band.earlier",
        "weighting.band.shortcut",
        "weighting.hints",
        "weighting.band.memory.rate",
        "fusion.trust0",
        "fusion.known",
        "fusion.message",
        "fusion.keep",
        "fusion.tallies",
        "fusion.outputs"
      })
  void theWholeLossFallsAsItsGradientSays(String layer) {
    requireSlope(layer, RecurrentTest::pass);
  }

  @ParameterizedTest
  @ValueSource(strings = {"localiser.band3.own", "localiser.memory.rate", "localiser.directions"})
  void theLocalisersLossFallsAsItsGradientSays(String layer) {
    requireSlope(
        layer,
        model -> {
          RecurrentModel own = new RecurrentModel(model, Episodes.LAYOUT);
          Graph graph = Graph.learning(own.network());
          DirectionNet net = new DirectionNet(graph, new CueScale(own), Expert.NONE);
          graph.penalise(
              net.next(EXAMPLE.cues(), EXAMPLE.levels()).ownScores(),
              Losses.directions(EXAMPLE, 1));
          return graph;
        });
  }

  private static void requireSlope(String layer, Function<Model, Graph> pass) {
    String name = layer + ".weight";
    float[] slope = pass.apply(UNTRAINED).gradient().pack((values, shape) -> values).get(name);
    double size = Math.sqrt(Kernels.rows().dot(slope, slope));
    double step = 0.001;

    double rise =
        pass.apply(moved(name, slope, step / size)).loss()
            - pass.apply(moved(name, slope, -step / size)).loss();

    assertThat(size).isPositive();
    assertThat(rise / (2 * step)).isCloseTo(size, within(0.03 * size));
  }

  @Test
  void anExampleCanBeLearned() {
    RecurrentTrainer trainer = Episodes.trainer();
    Model model = UNTRAINED;
    for (int round = 0; round < 12; round++) {
      model = trainer.improve(model, List.of(EXAMPLE), 0, round);
    }

    assertThat(trainer.error(UNTRAINED, List.of(EXAMPLE))).isEqualTo(1);
    assertThat(trainer.error(model, List.of(EXAMPLE))).isZero();
  }

  @Test
  void aGainLeavesTheLevelsAsTheyWere() {
    Ratemap quiet = Episodes.ratemap(new Random(3));
    Ratemap loud = Episodes.ratemap(new Random(3));
    for (float[] frame : loud.values()) {
      for (int band = 0; band < frame.length; band++) {
        frame[band] += 7;
      }
    }

    assertThat(new LevelFeatures(32).next(loud)[39])
        .containsExactly(new LevelFeatures(32).next(quiet)[39], within(1e-3f));
  }

  @Test
  void everySecondFrameIsPickedHoweverTheStreamIsCut() {
    Decimator decimator = new Decimator(new BandPooling(List.of(100.0), List.of(100.0)));
    Decimator.Hold<Integer> hold = new Decimator.Hold<>();
    List<Integer> answers = new ArrayList<>();
    for (int count : List.of(3, 0, 1, 1, 4, 2)) {
      Decimator.Block block = decimator.next(new Ratemap(new float[count][1]), 1);
      answers.addAll(hold.fill(block, pick -> answers.size() + block.picks()[pick]).toList());
    }

    assertThat(answers).containsExactly(0, 0, 2, 2, 4, 4, 6, 6, 8, 8, 10);
  }

  @Test
  void aFrameMayLastAsLongAsAStep() {
    Layout slow =
        Layout.of(16_000, Episodes.LAYOUT.centres(), 1600, 1600)
            .withCues("ccf-ild", 34)
            .withGrid(DirectionNet.GRID);
    Window window = RecurrentModel.probe(slow);
    RecurrentFusion fusion =
        new RecurrentFusion(new RecurrentModel(UNTRAINED, slow), Calibration.NONE, 0);

    Belief belief = fusion.fuse(window, Weights.ones(1, slow.bands()));

    assertThat(belief.grid()).isEqualTo(DirectionNet.GRID);
  }

  @Test
  void anEnrolledFrameIsLikerItsSourceThanTheSameToneInAnotherBand() {
    TemplateMatch template = new TemplateMatch(new float[][] {tone(5), tone(12)}, 32);
    int nearest = TemplateMatch.MEASURES * 32;

    float[][] rows = template.of(new float[][] {tone(12), tone(20)});

    assertThat(rows[0][nearest]).isLessThan(rows[1][nearest] - 5);
    assertThat(rows[0][2 * 32 + 12]).isCloseTo(0, within(0.01f));
    assertThat(rows[1][2 * 32 + 20]).isGreaterThan(5);
  }

  private static float[] tone(int band) {
    float[] levels = new float[LevelFeatures.MEASURES * 32];
    Arrays.fill(levels, 0, 32, -3);
    levels[band] = 2;
    return levels;
  }

  @Test
  void calibrationTakesOffALeanToTheBack() {
    float[] scores = new float[72];
    Arrays.fill(scores, -9);
    scores[0] = 2;
    scores[36] = 3;
    List<Prediction> predictions = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      StepLabel truth =
          new StepLabel(0, 5, 0, List.of(new StepLabel.Target(36 * (i % 2), 0)), false);
      predictions.add(new Prediction(scores, SourceModel.Kind.SPEECH, truth));
    }

    Belief belief = Calibration.fit(predictions).belief(scores, SourceModel.Kind.SPEECH, 0);

    assertThat(belief.shareNear(new Azimuth(0))).isCloseTo(0.5, within(0.02));
  }

  @Test
  void calibrationTamesScoresThatAreTooSure() {
    float[] scores = new float[72];
    Arrays.fill(scores, -4);
    scores[8] = 5;
    List<Prediction> predictions = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      List<StepLabel.Target> targets =
          i % 5 == 0 ? List.of() : List.of(new StepLabel.Target(i % 4 == 0 ? 28 : 8, 0));
      predictions.add(
          new Prediction(
              scores, SourceModel.Kind.SPEECH, new StepLabel(0, 5, 0, targets, targets.isEmpty())));
    }

    Belief belief = Calibration.fit(predictions).belief(scores, SourceModel.Kind.SPEECH, 0);

    assertThat(belief.presence()).isCloseTo(0.8, within(0.03));
    assertThat(belief.shareNear(new Azimuth(40))).isCloseTo(0.75, within(0.04));
  }
}
