package org.harken.weighting.dnn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.harken.api.Example;
import org.harken.api.Layout;
import org.harken.api.Model;
import org.harken.api.Ratemap;
import org.harken.api.SourceModel;
import org.harken.api.Tensor;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.junit.jupiter.api.Test;

class DnnWeightingTest {
  private static final Layout LAYOUT = Layout.of(16000, List.of(500.0, 1000.0), 320, 160);
  private static final int FRAMES = 100;

  /** Bursts of the target stand above a steady background. */
  private static Example example(long seed, float gain) {
    Random random = new Random(seed);
    float[][] levels = new float[FRAMES][2];
    float[][] share = new float[FRAMES][2];
    for (int bin = 0; bin < 2 * FRAMES; bin++) {
      share[bin / 2][bin % 2] = random.nextInt(4) == 0 ? 1 : 0;
      levels[bin / 2][bin % 2] = gain + 4 * share[bin / 2][bin % 2] + random.nextFloat();
    }
    Ratemap ratemap = new Ratemap(levels);
    SourceModel source =
        SourceModel.of(
            "s",
            SourceModel.Kind.OTHER,
            LAYOUT,
            Map.of("dnn.profile", Tensor.of(new float[8], 4, 2)));
    Window window = new Window(null, ratemap, null, 2, 0, source, source);
    return new Example(window, Weights.ones(FRAMES, 2), Optional.empty(), () -> new Weights(share));
  }

  @Test
  void itLearnsWhichBinsAreTheTargetsAtAnyLevel() {
    MaskTrainer trainer = new MaskTrainer(LAYOUT);
    List<MaskTrainer.Lesson> lessons =
        IntStream.range(0, 600).mapToObj(i -> trainer.study(example(i, -10))).toList();
    Model untrained = trainer.start(lessons, 1);
    Model model = trainer.improve(untrained, lessons, 0, 1);
    List<MaskTrainer.Lesson> quiet = List.of(trainer.study(example(-1, -25)));
    assertThat(trainer.error(untrained, quiet)).isGreaterThan(0.15);
    assertThat(trainer.error(model, quiet)).isLessThan(0.02);
  }

  @Test
  void aProfileTellsASteadyBandFromAFlickeringOne() {
    float[][] levels = new float[FRAMES][];
    Arrays.setAll(levels, frame -> new float[] {-10, frame % 4 < 2 ? -10 : -15});
    float[] profile = Profile.measure(List.of(new Ratemap(levels)), 2).get("dnn.profile").values();
    assertThat(Arrays.copyOf(profile, 2)).containsExactly(new float[] {0, 5}, within(1e-4f));
  }
}
