package org.harken.lab.simulate;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.harken.api.SourceModel;
import org.harken.io.audio.Clip;

/**
 * What a listener knows of a source beforehand.
 *
 * @param kind what sort of source it is
 * @param identity the number of its voice; empty for any talker and any sound
 * @param take makes the recording that it is enrolled from, the same each time
 */
public record KnownSource(
    SourceModel.Kind kind, OptionalInt identity, Optional<Supplier<Clip>> take) {
  static final KnownSource ANY_TALKER =
      new KnownSource(SourceModel.Kind.ANY_SPEECH, OptionalInt.empty(), Optional.empty());
  static final KnownSource ANYTHING =
      new KnownSource(SourceModel.Kind.ANYTHING, OptionalInt.empty(), Optional.empty());
}
