package org.harken.engine.extract;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.harken.api.Ears;
import org.harken.api.FusedStep;
import org.harken.engine.stream.Claims;
import org.harken.engine.stream.Engine;
import org.harken.engine.stream.Result;

/**
 * Extracts from a recording, beside its {@link Engine}. A talker who starts near the end of a
 * window is counted only in the next, so each window is shared out one late. The output lines up
 * with the input, and has its length.
 *
 * @param <K> what tells the sources apart
 */
public final class RecordingExtraction<K> implements AutoCloseable {
  private final int rate;
  private final Steering<K> steering;
  private final Outlets<K> outlets;
  private Optional<Result> held = Optional.empty();

  /** Starts a recording. Each source's receiver is asked for once. */
  public RecordingExtraction(
      Engine.Chains chains, int rate, Steering<K> steering, Function<K, Consumer<Ears>> receivers) {
    this.rate = rate;
    this.steering = steering;
    outlets = new Outlets<>(chains, rate, false, receivers);
    steering.always().forEach(key -> outlets.want(key, 0));
  }

  /** Takes the next block, before the engine does. */
  public void push(Ears block) {
    outlets.push(block);
  }

  /** Takes the engine's next window of the first target. */
  public void take(Result result) {
    // The sharing has a memory, so the windows must be asked in their order.
    Claims unused = result.claims().get();
    held.ifPresent(before -> share(before, Optional.of(result)));
    held = Optional.of(result);
  }

  /** Ends the recording, after the engine. */
  public void finish() {
    held.ifPresent(last -> share(last, Optional.empty()));
    outlets.flush();
    close();
  }

  private void share(Result window, Optional<Result> following) {
    for (int i = 0; i < window.steps().size(); i++) {
      FusedStep step = window.steps().get(i);
      outlets.share(
          window.claims().get().between(step.start(), step.end()),
          steering.during(window, i, following));
    }
    outlets.advanceTo(
        Math.min(outlets.pushed(), (long) (Sighting.last(window).step().end() * rate)));
  }

  @Override
  public void close() {
    outlets.close();
  }
}
