package org.harken.api;

/**
 * Fits the model of a {@link Voice}. Its error is the equal error rate.
 *
 * @param <L> what the plugin keeps of a pair: its features and labels
 */
public interface VoiceTrainer<L> extends Learner<L> {
  /** Returns what is to be learned from a pair. Many threads call this at once. */
  L study(VoicePair pair);
}
