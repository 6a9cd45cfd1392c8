package org.harken.api;

import java.util.Optional;

/** Offers an {@link Extractor}. Its setup has the layout whose bands the shares have. */
public interface ExtractorPlugin extends StagePlugin<Extractor> {
  /** Returns the way to train this plugin's model. */
  default Optional<ExtractorTrainer<?>> extractorTrainer(Setup setup) {
    return Optional.empty();
  }
}
