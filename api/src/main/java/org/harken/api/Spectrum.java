package org.harken.api;

/** Measures one stream's power in each band. */
@FunctionalInterface
public interface Spectrum {
  /** Returns the log power of each frame that the next block completes; see {@link Framer}. */
  Ratemap process(Cochleagram block);
}
