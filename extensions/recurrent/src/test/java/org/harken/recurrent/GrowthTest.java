package org.harken.recurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harken.api.Belief;
import org.harken.api.CausalFusion;
import org.harken.api.CausalWeighting;
import org.harken.api.Cues;
import org.harken.api.Episode;
import org.harken.api.JointTrainer;
import org.harken.api.Layout;
import org.harken.api.Localiser;
import org.harken.api.Model;
import org.harken.api.Ratemap;
import org.harken.api.Setup;
import org.harken.api.SourceModel;
import org.harken.api.Tensor;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.harken.numerics.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model serves as it was trained, and goes on to other bands and cues from where it is. */
class GrowthTest {
  private static final Model UNTRAINED = Episodes.untrained();
  private static final Layout LAYOUT = Episodes.LAYOUT.withGrid(DirectionNet.GRID);

  /** Runs the three plugins over an episode, in blocks that end where the steps of a stream do. */
  private static Belief served(Model model, Episode episode, Layout layout) {
    Setup setup = new Setup(layout, Map.of("earlier", "evidence"), name -> model);
    Localiser localiser = new RecurrentLocaliserPlugin().prepare(setup).open();
    RecurrentWeightingPlugin plugin = new RecurrentWeightingPlugin();
    CausalWeighting weighting = (CausalWeighting) plugin.prepare(setup).open();
    CausalFusion fusion = (CausalFusion) new RecurrentFusionPlugin().prepare(setup).open();
    SourceModel target = source(episode.target(), layout);
    SourceModel background = source(episode.background(), layout);
    Belief belief = null;
    for (int from = 0, to = 9; to < episode.ratemap().frames(); from = to, to += 10) {
      Cues cues = new Cues(Arrays.copyOfRange(episode.cues().values(), from, to));
      Ratemap ratemap = new Ratemap(Arrays.copyOfRange(episode.ratemap().values(), from, to));
      Window window =
          new Window(
              cues,
              ratemap,
              localiser.process(cues, ratemap),
              layout.bands(),
              0,
              target,
              background);
      Weights earlier =
          new Weights(Arrays.copyOfRange(episode.sources().get(0).share().values(), from, to));
      fusion.turn(episode.yaw(to - 1) - episode.yaw(Math.max(0, from - 1)));
      belief = fusion.fuse(window, weighting.next(window, earlier));
    }
    return belief;
  }

  private static SourceModel source(Episode.Enrolled enrolled, Layout layout) {
    return SourceModel.of(
        "it", enrolled.kind(), layout, EnrolmentClips.tensors(enrolled.clips(), layout.bands()));
  }

  private static Belief trained(Model stored, Episode episode, Layout layout) {
    RecurrentModel model = new RecurrentModel(stored, layout);
    TrainingExample example =
        Episodes.withEarlier(TrainingExample.of(episode, layout, model.pooling()));
    float[] scores =
        new ForwardPass(Graph.learning(model.network()), new CueScale(model), Expert.NONE, example)
            .scores(example.steps().size() - 1);
    return Calibration.NONE.belief(scores, episode.target().kind(), 0);
  }

  private static Model grown(Model from, Layout layout) {
    JointTrainer<TrainingExample> trainer =
        new RecurrentTrainer(
            layout, 0.005, Map.of(), Optional.of(new RecurrentModel(from, layout)));
    return trainer.start(List.of(trainer.study(Episodes.episode(1, layout))), 2);
  }

  private static void requireSame(Belief found, Belief expected) {
    assertThat(found.probabilities()).containsExactly(expected.probabilities(), within(1e-5));
    assertThat(found.presence()).isCloseTo(expected.presence(), within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 11, 80})
  void trainingAndServingAgreeOnAnyBands(int bands) {
    List<Double> centres =
        IntStream.range(0, bands).mapToObj(i -> 80 * Math.pow(90, i / (bands - 1.0))).toList();
    Layout layout =
        bands == LAYOUT.bands()
            ? LAYOUT
            : Layout.of(16_000, centres, 320, 160)
                .withCues("ccf-ild", 34)
                .withGrid(DirectionNet.GRID);
    Model model = grown(Episodes.withAllLayers(UNTRAINED), layout);
    Episode episode = Episodes.episode(3, layout);

    requireSame(served(model, episode, layout), trained(model, episode, layout));
  }

  @Test
  void aNewCueChangesNothingUntilItIsLearned() {
    Layout more =
        Layout.of(16_000, LAYOUT.centres(), 320, 160)
            .withCues("new", 3)
            .withCues("ccf-ild", 34)
            .withGrid(DirectionNet.GRID);
    Episode episode = Episodes.episode(3, more);
    float[][][] old = new float[episode.cues().frames()][LAYOUT.bands()][];
    for (int frame = 0; frame < old.length; frame++) {
      float[][] bins = episode.cues().values()[frame];
      Arrays.setAll(old[frame], band -> Arrays.copyOfRange(bins[band], 3, 37));
    }

    requireSame(
        served(grown(UNTRAINED, more), episode, more),
        served(UNTRAINED, Episodes.with(episode, new Cues(old)), LAYOUT));
  }

  @Test
  void aModelOfVersionOneGrowsWithoutAChange() {
    Map<String, Tensor> tensors = new HashMap<>(UNTRAINED.tensors());
    tensors.keySet().removeIf(Format::isAdded);
    Model first = Model.of(Format.NAME, 1, LAYOUT, tensors).with("cues", "ccf-ild:34");
    Episode episode = Episodes.episode(3, LAYOUT);

    requireSame(served(grown(first, LAYOUT), episode, LAYOUT), trained(first, episode, LAYOUT));
    assertThatThrownBy(() -> served(first, episode, LAYOUT)).hasMessageContaining("train --from");
  }
}
