package org.harken.api;

import java.util.Optional;

/**
 * A plugin that fills one stage of the pipeline.
 *
 * @param <P> the kind of processor that it opens for each stream
 */
public interface StagePlugin<P> extends Plugin {
  /**
   * Does the work that all streams share, such as designing filters or unpacking a model.
   *
   * @throws MismatchException if the earlier stages do not give what this one needs
   */
  Blueprint<P> prepare(Setup setup);

  /**
   * Returns the way to train this plugin's model. Only a localiser, weighting or fusion is asked.
   */
  default Optional<Trainer<?>> trainer(Setup setup) {
    return Optional.empty();
  }

  /** Is told that one stream has done with its processor, which is then never called again. */
  default void closeStream(P processor) {}

  /**
   * Is told that a blueprint has left the pipeline, by a swap or because Harken was closed. The
   * streams that were still open have had their {@link #closeStream} by then. To free what they
   * shared, let the blueprint's {@link Blueprint#processors} be an object that holds it.
   */
  default void release(Blueprint<P> blueprint) {}
}
