package org.harken.assembly;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.harken.api.HarkenException;

/**
 * Keeps settings and models working that only the classic stages can use, by letting the classic
 * preset stand in for the default one.
 */
public final class Fallback {
  private Fallback() {}

  /** Builds something from the settings, or else from their classic form, with a warning. */
  public static <T> T build(
      Settings settings, Function<Settings, T> builder, Consumer<String> warnings) {
    Settings classic = settings.classic().orElse(null);
    if (classic == null || settings.namesJointModel()) {
      return builder.apply(settings);
    }
    Optional<String> unheeded = settings.keyForClassicStages();
    if (unheeded.isPresent()) {
      return announced(
          builder.apply(classic), unheeded.get() + " is a setting of theirs", warnings);
    }
    try {
      return builder.apply(settings);
    } catch (PluginFailure failure) {
      throw failure;
    } catch (HarkenException refusal) {
      try {
        return announced(builder.apply(classic), String.valueOf(refusal.getMessage()), warnings);
      } catch (HarkenException alsoRefused) {
        // A model for one stage alone is a classic one, so the classic stage knows its fault best.
        throw settings.namesStageModel() ? alsoRefused : refusal;
      }
    }
  }

  private static <T> T announced(T built, String reason, Consumer<String> warnings) {
    warnings.accept("using the stages of the preset 'classic': " + reason);
    return built;
  }
}
