package org.harken.api;

/** Fits the levels of the source models to each window of one stream. */
@FunctionalInterface
public interface Adaptation {
  /** Returns the shifts that the weighting should use for the window behind {@code expectation}. */
  Shifts adapt(Expectation expectation);
}
