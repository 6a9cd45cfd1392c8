package org.harken.api;

/** A weighting's expectation step on one window, which lets an adaptation run EM. */
public interface Expectation {
  /**
   * The result of one step.
   *
   * @param shifts in each band, the mean over frames of a source's expected level less its
   *     unshifted model's
   * @param logLikelihood of the window under the shifts that were tried, as a mean over frames
   */
  record Step(Shifts shifts, double logLikelihood) {}

  /** Returns the shifts that the weighting would use with no adaptation. */
  Shifts start();

  /** Explains the window with the models shifted as given. */
  Step expect(Shifts shifts);
}
