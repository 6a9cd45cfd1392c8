package org.harken.api;

import java.util.List;

/**
 * Fits a model to lessons. It holds no state: the host makes the scenes, runs the rounds and stores
 * the model after each, so that training can resume. Parallel streams run on the host's threads.
 *
 * <p>The finished model's tensors are the means over the last quarter of the rounds, so they must
 * keep their shapes and meanings from round to round.
 *
 * @param <L> what the plugin keeps of a scene: its features and labels
 */
public interface Learner<L> {
  /** Returns an untrained model, scaled to lessons like these. */
  Model start(List<L> lessons, long seed);

  /**
   * Returns the model after one pass over the lessons.
   *
   * @param progress the share of the training that is done, from 0 to 1
   */
  Model improve(Model model, List<L> lessons, double progress, long seed);

  /** Returns the share of the lessons' decisions that the model gets wrong. */
  double error(Model model, List<L> lessons);

  /** Returns the model to store, for instance calibrated on lessons that it has not learned. */
  default Model finish(Model model, List<L> heldOut) {
    return model;
  }
}
