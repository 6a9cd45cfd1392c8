package org.harken.api;

/**
 * Fits the model of an {@link Extractor}. Its error is the power of what is wrong in the output, as
 * a share of what was wrong in the input.
 *
 * @param <L> what the plugin keeps of a mixture
 */
public interface ExtractorTrainer<L> extends Learner<L> {
  /** Returns what is to be learned from a mixture. Many threads call this at once. */
  L study(Mixture mixture);
}
