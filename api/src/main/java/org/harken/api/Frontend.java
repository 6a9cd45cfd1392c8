package org.harken.api;

/** One stream's model of the two cochleas. */
@FunctionalInterface
public interface Frontend {
  /** Returns a sample of every band for each sample of the next block, which may be empty. */
  Cochleagram process(Ears block);
}
