package org.harken.api;

import java.util.Optional;

/** Offers a {@link Fusion}. */
public interface FusionPlugin extends StagePlugin<Fusion> {
  /**
   * Returns the way to train this fusion together with the localiser and weighting that share its
   * model. The setup's layout is that of the cues.
   */
  default Optional<JointTrainer<?>> jointTrainer(Setup setup) {
    return Optional.empty();
  }
}
