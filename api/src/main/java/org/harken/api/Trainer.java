package org.harken.api;

/**
 * Fits the model of one stage, which is given the output of the stages before it.
 *
 * @param <L> what the plugin keeps of an example: its features and labels
 */
public interface Trainer<L> extends Learner<L> {
  /** Returns what is to be learned from an example. Many threads call this at once. */
  L study(Example example);
}
