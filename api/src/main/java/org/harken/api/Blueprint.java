package org.harken.api;

import java.util.function.Supplier;

/**
 * A plugin made ready for one {@link Setup}. It is shared between threads, and so is all that it
 * holds; the state of a stream lives in a processor.
 *
 * @param <P> the kind of processor
 * @param gives the setup's layout with what this stage adds
 * @param processors makes the processor for a new stream
 */
public record Blueprint<P>(Layout gives, Supplier<P> processors) {
  /**
   * Returns a blueprint for a processor that adds nothing to the layout and holds no state.
   *
   * @param <P> the kind of processor
   */
  public static <P> Blueprint<P> stateless(Setup setup, P processor) {
    return new Blueprint<>(setup.layout(), () -> processor);
  }

  /** Returns the processor for a new stream, to be used by one thread at a time. */
  public P open() {
    return processors.get();
  }
}
