package org.harken.io.audio;

import java.util.Optional;
import org.harken.api.Ears;

/** Where the two ears come from. */
interface EarSource {
  Optional<Ears> next();

  boolean isCutShort();

  void close();
}
