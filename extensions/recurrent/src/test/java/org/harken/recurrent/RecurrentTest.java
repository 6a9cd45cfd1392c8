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
  private static final Lesson LESSON = Episodes.lesson(2);

  /** The tallies take the weights as given, so they must not move the loss when a weight does. */
  private static Model deafToTallies(Model model) {
    Tensor weights = model.tensors().get("fusion.tallies.weight");
    float[] ones = new float[weights.length(1)];
    Arrays.fill(ones, 0.5f);
    return RecurrentModel.with(
        model,
        Map.of(
            "fusion.tallies.weight",
            new Tensor(weights.shape(), new float[weights.values().length]),
            "fusion.tallies.bias",
            Tensor.of(ones, ones.length)));
  }

  private static Graph pass(Model model) {
    return new Pass(
            Graph.learning(RecurrentModel.network(model)),
            new CueScale(model, Episodes.LAYOUT),
            Expert.NONE,
            LESSON)
        .marked();
  }

  private static Model moved(String name, float[] direction, double step) {
    Map<String, Tensor> tensors = new HashMap<>(UNTRAINED.tensors());
    float[] values = tensors.get(name).values().clone();
    for (int i = 0; i < values.length; i++) {
      values[i] += (float) (step * direction[i]);
    }
    tensors.put(name, new Tensor(tensors.get(name).shape(), values));
    return RecurrentModel.of(Episodes.LAYOUT, tensors);
  }

  /** The weighting takes the localiser's agreement as given, so that layer is checked apart. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "voice.first",
        "weighting.first",
        "weighting.block1.memory.rate",
        "weighting.likeness",
        "weighting.hints",
        "weighting.band.memory.rate",
        "fusion.trust0",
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
          Graph graph = Graph.learning(RecurrentModel.network(model));
          DirectionNet net = new DirectionNet(graph, new CueScale(model, Episodes.LAYOUT));
          graph.penalise(net.next(LESSON.cues(), LESSON.levels()), Losses.directions(LESSON, 1));
          return graph;
        });
  }

  private static void requireSlope(String layer, Function<Model, Graph> pass) {
    String name = layer + ".weight";
    float[] slope = pass.apply(UNTRAINED).gradient().pack((values, shape) -> values).get(name);
    double size = Math.sqrt(Kernels.ROWS.dot(slope, slope));
    double step = 0.001;

    double rise =
        pass.apply(moved(name, slope, step / size)).loss()
            - pass.apply(moved(name, slope, -step / size)).loss();

    assertThat(size).isPositive();
    assertThat(rise / (2 * step)).isCloseTo(size, within(0.03 * size));
  }

  @Test
  void aLessonCanBeLearned() {
    RecurrentTrainer trainer = new RecurrentTrainer(Episodes.LAYOUT, Map.of());
    Model model = UNTRAINED;
    for (int round = 0; round < 12; round++) {
      model = trainer.improve(model, List.of(LESSON), 0, round);
    }

    assertThat(trainer.error(UNTRAINED, List.of(LESSON))).isEqualTo(1);
    assertThat(trainer.error(model, List.of(LESSON))).isZero();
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

    assertThat(new Levels(32).next(loud)[39])
        .containsExactly(new Levels(32).next(quiet)[39], within(1e-3f));
  }

  @Test
  void everySecondFrameIsPickedHoweverTheStreamIsCut() {
    Stride stride = Stride.START;
    Integer last = -1;
    List<Integer> answers = new ArrayList<>();
    for (int count : List.of(3, 0, 1, 1, 4, 2)) {
      Integer[] frames = new Integer[count];
      Arrays.setAll(frames, i -> answers.size() + i);
      stride = stride.next(count);
      answers.addAll(List.of(stride.spread(last, stride.picked(frames))));
      last = answers.get(answers.size() - 1);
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
        new RecurrentFusion(RecurrentModel.network(UNTRAINED), slow, Calibration.NONE, 0);

    Belief belief = fusion.fuse(window, Weights.ones(1, slow.bands()));

    assertThat(belief.grid()).isEqualTo(DirectionNet.GRID);
  }

  @Test
  void anEnrolledFrameIsLikerItsSourceThanTheSameToneInAnotherBand() {
    Likeness likeness = new Likeness(new float[][] {tone(5), tone(12)}, 32);
    int nearest = Likeness.MEASURES * 32;

    float[][] rows = likeness.of(new float[][] {tone(12), tone(20)});

    assertThat(rows[0][nearest]).isLessThan(rows[1][nearest] - 5);
    assertThat(rows[0][2 * 32 + 12]).isCloseTo(0, within(0.01f));
    assertThat(rows[1][2 * 32 + 20]).isGreaterThan(5);
  }

  private static float[] tone(int band) {
    float[] levels = new float[Levels.MEASURES * 32];
    Arrays.fill(levels, 0, 32, -3);
    levels[band] = 2;
    return levels;
  }

  @Test
  void calibrationTamesScoresThatAreTooSure() {
    float[] scores = new float[72];
    Arrays.fill(scores, -4);
    scores[8] = 5;
    List<Verdict> verdicts = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      List<Step.Target> targets =
          i % 5 == 0 ? List.of() : List.of(new Step.Target(i % 4 == 0 ? 28 : 8, 0));
      verdicts.add(
          new Verdict(
              scores, SourceModel.Kind.SPEECH, new Step(0, 5, 0, targets, targets.isEmpty())));
    }

    Belief belief = Calibration.fit(verdicts).belief(scores, SourceModel.Kind.SPEECH, 0);

    assertThat(belief.presence()).isCloseTo(0.8, within(0.03));
    assertThat(belief.shareNear(new Azimuth(40))).isCloseTo(0.75, within(0.04));
  }
}
