package org.harken.api;

/** Measures how one stream's ears differ. */
@FunctionalInterface
public interface CueExtractor {
  /** Returns the cues of each frame that the next block completes; see {@link Framer}. */
  Cues process(Cochleagram block);
}
