package org.harken.assembly;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.harken.Harken;
import org.harken.api.Offer;
import org.harken.api.PluginSource;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Harken.Builder} has been told.
 *
 * @param config reads the preset or settings file
 * @param changes to be made to it, in order
 * @param targets replace its own, if there are any
 * @param added the program's own plugins
 * @param source of plugins that come and go
 * @param warnings their receiver
 */
public record Draft(
    Supplier<Settings> config,
    Map<String, String> changes,
    List<String> targets,
    List<Offer> added,
    Optional<PluginSource> source,
    Consumer<String> warnings) {
  private static volatile @Nullable Function<Harken.Builder, Draft> reader;

  /** The builder hands over its accessor, which so reaches the lab without being public API. */
  public static void readWith(Function<Harken.Builder, Draft> accessor) {
    reader = accessor;
  }

  /** Returns what a builder has been told so far. */
  public static Draft of(Harken.Builder builder) {
    return Objects.requireNonNull(reader).apply(builder);
  }

  /** Returns the settings. */
  public Settings settings() {
    Settings settings = config.get().with(changes);
    return targets.isEmpty() ? settings : settings.withTargets(targets);
  }

  /** Returns the plugins that are there for good. */
  public Catalogue installed() {
    return Catalogue.installed().plus(added);
  }

  /** Returns all plugins as they are now, for the caller to close. */
  public FixedPlugins fixedPlugins() {
    return new FixedPlugins(installed(), source);
  }
}
