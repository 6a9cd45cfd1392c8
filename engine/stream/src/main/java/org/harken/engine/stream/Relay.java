package org.harken.engine.stream;

import com.google.common.base.Throwables;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.harken.engine.chain.Chain;

/**
 * Hands batches of one recording from stage to stage, so that the stages can work side by side.
 * Each still gets its batches in order and one at a time, so the threads change no answer.
 */
final class Relay {
  /** Does everything on the caller's thread. */
  static final Relay ALONE = new Relay(Runnable::run, 1);

  /** The localiser's weights are fetched from memory once for so many steps. */
  static final int STEPS_IN_A_BATCH = 10;

  /** Some stage is idle at each end of a round, so a round is long. */
  private static final int BATCHES_SIDE_BY_SIDE = 12;

  private final Executor threads;
  private final int batches;

  private Relay(Executor threads, int batches) {
    this.threads = threads;
    this.batches = batches;
  }

  /** Returns one that runs the features and the localiser on other threads. */
  static Relay on(Executor threads) {
    return new Relay(threads, BATCHES_SIDE_BY_SIDE);
  }

  /** Returns how many steps a round takes. */
  int steps() {
    return batches * STEPS_IN_A_BATCH;
  }

  /** Hears a round, or what there is of one. The receiver runs on the caller's thread. */
  void round(Intake intake, Chain chain, Consumer<Frames> receiver) {
    CompletableFuture<Frames> features = CompletableFuture.completedFuture(Frames.NONE);
    CompletableFuture<Frames> localised = features;
    int whole =
        (int)
            IntStream.rangeClosed(1, batches)
                .filter(i -> intake.hasSteps(i * STEPS_IN_A_BATCH))
                .count();
    List<CompletableFuture<Frames>> heard = new ArrayList<>();
    for (int i = 0; i < Math.max(1, whole); i++) {
      features =
          features.thenApplyAsync(before -> intake.features(chain, STEPS_IN_A_BATCH), threads);
      localised =
          localised.thenCombineAsync(
              features, (before, next) -> intake.localised(chain, next), threads);
      heard.add(localised);
    }
    try {
      heard.forEach(batch -> receiver.accept(batch.join()));
    } catch (CompletionException e) {
      Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
      throw e;
    } finally {
      // No stage may still be running when the stream is closed or a plugin is swapped.
      localised.exceptionally(failure -> Frames.NONE).join();
    }
  }
}
