package org.harken.lab.train;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.harken.acoustics.Dice;
import org.harken.api.Learner;
import org.harken.api.Model;
import org.harken.api.Tensor;
import org.harken.io.Safetensors;
import org.harken.lab.simulate.Material;
import org.harken.spi.Configuration;

/** Trains any plugin through its {@link Learner}. */
public final class TrainingRun {
  private static final int ROUNDS_PER_SCORE = 5;

  /** Follows a training. */
  public interface Progress {
    /** Called when an unfinished training is taken up again. */
    void resumed(int rounds);

    /** Called after each round; after some, with the error on scenes of held-out material. */
    void finished(int rounds, OptionalDouble heldOutError);
  }

  private final Plan plan;
  private final Configuration configuration;
  private final Material material;
  private final Optional<Model> from;

  /**
   * Makes a training of the configuration's plugins for the plan's subject, perhaps from a model.
   */
  public TrainingRun(
      Plan plan, Configuration configuration, Material material, Optional<Model> from) {
    this.from = from;
    this.plan = plan;
    this.configuration = configuration;
    this.material = material;
  }

  /**
   * Writes the trained model, and returns its held-out error. An interrupted run resumes from the
   * file {@code out.partial}, and ends with the model that it would have given anyway.
   */
  public double run(Path out, int threads, Progress progress) {
    String recipe =
        plan
            + " "
            + material.fingerprint()
            + " "
            + configuration
            + from.map(TrainingRun::fingerprint).orElse("");
    Checkpoint checkpoint =
        new Checkpoint(out.resolveSibling(out.getFileName() + ".partial"), recipe);
    TrainingTask<?> task = TrainingTask.of(plan, configuration, from);
    // Parallel streams, the trainer's too, run in the pool of the thread that starts them.
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      double error = pool.submit(() -> run(task, checkpoint, out, progress)).join();
      checkpoint.delete();
      return error;
    } finally {
      pool.shutdownNow();
    }
  }

  private static String fingerprint(Model model) {
    return " from "
        + Integer.toHexString(
            Arrays.deepHashCode(model.tensors().values().stream().map(Tensor::values).toArray()));
  }

  private <L> double run(TrainingTask<L> task, Checkpoint checkpoint, Path out, Progress progress) {
    Learner<L> trainer = task.learner();
    Optional<TrainingState> state = checkpoint.load();
    int done = state.map(TrainingState::rounds).orElse(0);
    state.ifPresent(resumed -> progress.resumed(resumed.rounds()));
    Function<Dice, L> sampler = task.sampler().apply(material.forTraining(), plan.seed());
    List<L> heldOut =
        lessons(
            task.heldOutSampler().apply(material.heldOut(), ~plan.seed()),
            -1,
            plan.heldOutExamples());
    Deque<List<L>> remembered = new ArrayDeque<>();
    for (int round = Math.max(0, done + 1 - plan.roundsRemembered());
        round < plan.rounds();
        round++) {
      if (remembered.size() == plan.roundsRemembered()) {
        remembered.removeFirst();
      }
      remembered.addLast(lessons(sampler, round, plan.examplesPerRound()));
      if (round >= done) {
        List<L> pool = remembered.stream().flatMap(List::stream).toList();
        TrainingState before =
            state.orElseGet(
                () ->
                    TrainingState.at(
                        task.start().orElseGet(() -> trainer.start(pool, plan.seed()))));
        long seed = new Dice(~plan.seed(), round).seed();
        Model improved =
            trainer.improve(before.latest(), pool, (round + 0.5) / plan.rounds(), seed);
        TrainingState after = before.next(improved, plan.firstAveragedRound());
        state = Optional.of(after);
        checkpoint.save(after);
        boolean scored = after.rounds() % ROUNDS_PER_SCORE == 0;
        progress.finished(
            after.rounds(),
            scored
                ? OptionalDouble.of(trainer.error(after.mean(), heldOut))
                : OptionalDouble.empty());
      }
    }
    Model finished = trainer.finish(state.orElseThrow().mean(), heldOut);
    Safetensors.writeHalf(task.record().apply(finished), out);
    return trainer.error(finished, heldOut);
  }

  private <L> List<L> lessons(Function<Dice, L> sampler, int round, int count) {
    return IntStream.range(0, count)
        .parallel()
        .mapToObj(i -> sampler.apply(new Dice(plan.seed(), (long) round * count + i)))
        .toList();
  }
}
