package org.harken.fusion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;
import org.harken.api.Example;
import org.harken.api.Layout;
import org.harken.api.Model;
import org.harken.api.Peak;
import org.harken.api.Trainer;
import org.harken.numerics.Activation;
import org.harken.numerics.Adam;
import org.harken.numerics.Batch;
import org.harken.numerics.Mlp;
import org.harken.numerics.Scratch;

/** Trains the {@link Judge} by cross-entropy, which is what makes its probabilities calibrated. */
final class FusionTrainer implements Trainer<FusionTrainer.Lesson> {
  private static final int[] HIDDEN = {128, 64};
  private static final int SCENES_PER_BATCH = 16;
  private static final int BATCHES_PER_STEP = 2;
  private static final double RATE = 0.001;
  private static final double WEIGHT_DECAY = 0.1;

  /** One scene: the case for each azimuth, and the true one if the target is there. */
  record Lesson(float[][] cases, Optional<Azimuth> truth) {}

  private final Layout layout;
  private final AzimuthGrid grid;

  FusionTrainer(Layout layout) {
    this.layout = layout;
    grid = layout.grid();
  }

  @Override
  public Lesson study(Example example) {
    return new Lesson(
        Cases.of(example.window(), example.weights(), grid, new Scratch()), example.azimuth());
  }

  @Override
  public Model start(List<Lesson> lessons, long seed) {
    List<float[]> typical = List.of(rows(lessons));
    return new Judge(Mlp.untrained(typical, Activation.RELU, seed, HIDDEN[0], HIDDEN[1], 1))
        .toModel(layout);
  }

  @Override
  public Model improve(Model model, List<Lesson> lessons, double progress, long seed) {
    List<Lesson> order = new ArrayList<>(lessons);
    Collections.shuffle(order, new Random(seed));
    Mlp trained =
        Adam.train(
            Judge.from(model, layout).mlp(),
            Adam.rateAt(RATE, progress),
            WEIGHT_DECAY,
            order.size() / SCENES_PER_BATCH,
            BATCHES_PER_STEP,
            i -> batch(order.subList(i * SCENES_PER_BATCH, (i + 1) * SCENES_PER_BATCH)));
    return new Judge(trained).toModel(layout);
  }

  private Batch batch(List<Lesson> lessons) {
    return new Batch(
        rows(lessons),
        scores -> {
          for (int scene = 0; scene < lessons.size(); scene++) {
            int first = scene * grid.size();
            Belief belief = Judge.belief(scores, first, grid.size(), 0);
            for (int i = 0; i < grid.size(); i++) {
              double chance = belief.presence() * belief.probabilities()[i];
              // A vanishing slope is dropped before it can become a slow denormal.
              scores[first + i][0] = chance < 1e-9 ? 0 : (float) chance;
            }
            lessons
                .get(scene)
                .truth()
                .ifPresent(truth -> scores[first + grid.nearest(truth)][0] -= 1);
          }
        });
  }

  /** Returns the share of scenes with a wrong answer: misplaced, missed, or falsely present. */
  @Override
  public double error(Model model, List<Lesson> lessons) {
    Mlp mlp = Judge.from(model, layout).mlp();
    Scratch scratch = new Scratch();
    int wrong = 0;
    for (Lesson lesson : lessons) {
      Belief belief = Judge.belief(mlp.scores(lesson.cases(), scratch), 0, grid.size(), 0);
      Optional<Azimuth> answer =
          belief.best().filter(peak -> belief.isPresent()).map(Peak::azimuth);
      boolean right =
          (answer.isPresent() && lesson.truth().isPresent())
              ? answer.get().isWithin(Azimuth.TOLERANCE, lesson.truth().get())
              : answer.isEmpty() == lesson.truth().isEmpty();
      wrong += right ? 0 : 1;
    }
    return (double) wrong / lessons.size();
  }

  private static float[][] rows(List<Lesson> lessons) {
    return lessons.stream()
        .flatMap(lesson -> Arrays.stream(lesson.cases()))
        .toArray(float[][]::new);
  }
}
