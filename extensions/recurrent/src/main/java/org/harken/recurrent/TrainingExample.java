package org.harken.recurrent;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.harken.api.Episode;
import org.harken.api.Example;
import org.harken.api.Layout;
import org.harken.api.Posteriors;
import org.harken.api.SourceModel;
import org.harken.api.Weights;
import org.harken.api.Window;

/**
 * The picked frames of an episode, with their truth.
 *
 * @param cues indexed [frame][band][cue]
 * @param sources the truth of each
 * @param steps the truth after each step of the ring
 * @param target what is listened for
 * @param background what else is expected
 * @param others what other stages made of the episode
 */
record TrainingExample(
    Decimator.Block block,
    float[][][] cues,
    List<Source> sources,
    List<StepLabel> steps,
    Enrolled target,
    Enrolled background,
    OtherStages others) {
  /** A source's azimuth on the grid in each frame, and its share of each bin. */
  record Source(boolean isTarget, int[] cells, float[][] share) {}

  /** The {@link LevelFeatures} of some frames that a source was enrolled from. */
  record Enrolled(SourceModel.Kind kind, float[][] levels) {}

  /**
   * The output of stages that are not in training.
   *
   * @param earlier the weights that the weighting is given as evidence
   * @param weights that stand in for the weighting's
   * @param posteriors that stand in for the localiser's, with a row for each band of each frame
   */
  record OtherStages(
      Optional<float[][]> earlier, Optional<float[][]> weights, Optional<float[][]> posteriors) {
    static final OtherStages NONE =
        new OtherStages(Optional.empty(), Optional.empty(), Optional.empty());

    /** The mixtures matter most where the masker is known, and mostly run only there. */
    static OtherStages drawn(Episode episode, Decimator.Block block, SplittableRandom random) {
      boolean known = EnrolmentClips.isNeeded(episode.background().kind());
      Optional<Weights> weights =
          random.nextDouble() < (known ? 0.25 : 0.08) ? episode.otherWeights() : Optional.empty();
      Optional<Posteriors> posteriors =
          random.nextDouble() < 0.06 ? episode.otherPosteriors() : Optional.empty();
      Optional<Weights> earlier =
          weights.isEmpty() && random.nextDouble() < (known ? 0.92 : 0.1)
              ? episode.earlierWeights()
              : Optional.empty();
      return new OtherStages(
          earlier.map(block::pick), weights.map(block::pick), posteriors.map(block::pick));
    }

    boolean standsIn() {
      return weights.isPresent() || posteriors.isPresent();
    }
  }

  static TrainingExample of(Episode episode, Layout layout, BandPooling pooling) {
    Decimator.Block block = new Decimator(pooling).next(episode.ratemap(), episode.audibleBands());
    int seed = Arrays.deepHashCode(episode.ratemap().values());
    return new TrainingExample(
        block,
        block.pick(episode.cues()),
        episode.sources().stream().map(source -> source(source, block)).toList(),
        StepLabel.all(episode, block.picks(), layout),
        enrolled(episode.target(), pooling, seed),
        enrolled(episode.background(), pooling, 0),
        OtherStages.drawn(episode, block, new SplittableRandom(seed)));
  }

  /** Returns the example of one source alone, which only the localiser can learn from. */
  static TrainingExample of(Example example, BandPooling pooling) {
    Window window = example.window();
    Decimator.Block block = new Decimator(pooling).next(window.ratemap(), window.audibleBands());
    int[] cells = new int[block.picks().length];
    Arrays.fill(cells, DirectionNet.GRID.nearest(example.azimuth().orElseThrow()));
    Enrolled anything = new Enrolled(SourceModel.Kind.ANYTHING, new float[0][]);
    return new TrainingExample(
        block,
        block.pick(window.cues()),
        List.of(new Source(true, cells, block.heard())),
        List.of(),
        anything,
        anything,
        OtherStages.NONE);
  }

  float[][] levels() {
    return block.levels();
  }

  float[][] heard() {
    return block.heard();
  }

  TrainingExample with(OtherStages stages) {
    return new TrainingExample(block, cues, sources, steps, target, background, stages);
  }

  private static Source source(Episode.Source source, Decimator.Block block) {
    return new Source(
        source.isTarget(),
        Arrays.stream(block.picks())
            .map(at -> DirectionNet.GRID.nearest(source.azimuth(at)))
            .toArray(),
        block.pick(source.share()));
  }

  private static Enrolled enrolled(Episode.Enrolled source, BandPooling pooling, int seed) {
    return new Enrolled(
        source.kind(), EnrolmentClips.sample(EnrolmentClips.levels(source.clips(), pooling), seed));
  }
}
