package org.harken.api;

/**
 * Fits one model that a localiser, a weighting and a fusion share.
 *
 * @param <L> what the plugin keeps of an episode: its features and labels
 */
public interface JointTrainer<L> extends Learner<L> {
  /** Returns what is to be learned from an episode. Many threads call this at once. */
  L study(Episode episode);
}
