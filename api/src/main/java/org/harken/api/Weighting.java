package org.harken.api;

/** Says which bins of one stream belong to one target. */
@FunctionalInterface
public interface Weighting {
  /**
   * Returns the weights of a window. Successive windows may overlap.
   *
   * @param earlier the previous weighting's result, or all ones for the first
   * @param adaptation for a weighting whose source models can shift in level
   */
  Weights weigh(Window window, Weights earlier, Adaptation adaptation);
}
