package org.harken.api;

import java.util.Optional;

/**
 * Offers a {@link Voice}. Its setup has {@link Layout#NONE}, for it hears audio and no features.
 */
public interface VoicePlugin extends StagePlugin<Voice> {
  /** Returns the way to train this plugin's model. */
  default Optional<VoiceTrainer<?>> voiceTrainer(Setup setup) {
    return Optional.empty();
  }
}
