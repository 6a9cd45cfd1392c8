package org.harken.io.audio;

import java.util.Optional;
import org.harken.api.Ears;

/** Where the two ears come from. */
interface EarSource {
  Optional<Ears> next();

  /** Passes over the rest of a gap that has begun, and returns its samples. */
  long skipGap();

  boolean isCutShort();

  void close();
}
