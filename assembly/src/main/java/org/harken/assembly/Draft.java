package org.harken.assembly;

import com.google.common.collect.Streams;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.harken.Harken;
import org.harken.api.HarkenException;
import org.harken.api.Offer;
import org.harken.api.PluginSource;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Harken.Builder} has been told.
 *
 * @param config reads the preset or settings file
 * @param changes to be made to it, in order
 * @param targets replace its own, if there are any
 * @param voices the people to know by name
 * @param added the program's own plugins
 * @param source of plugins that come and go
 * @param warnings their receiver
 */
public record Draft(
    Supplier<Settings> config,
    Map<String, String> changes,
    List<String> targets,
    List<String> voices,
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
    Settings settings = config.get().with(changes).withVoices(voices);
    return targets.isEmpty() ? settings : settings.withTargets(targets);
  }

  /** Returns the plugins that are there for good. */
  public Catalogue installed() {
    return Catalogue.installed().plus(added);
  }

  /** Returns the files that the settings name. */
  public List<Path> files() {
    Settings settings = settings();
    return Streams.concat(
            settings.targets().stream(),
            voices.stream(),
            settings.changes().values().stream().map(settings::file))
        .map(File::new)
        .filter(File::isFile)
        .map(File::toPath)
        .toList();
  }

  /** Returns the wiring with the plugins as they are now, for a job that must not mix versions. */
  public Wiring open() {
    Settings settings = settings();
    Catalogue installed = installed();
    AtomicReference<Catalogue> catalogue = new AtomicReference<>(installed);
    AtomicBoolean fixed = new AtomicBoolean();
    source.ifPresent(
        plugins ->
            plugins.subscribe(
                offers -> {
                  if (fixed.get()) {
                    throw new HarkenException("this job keeps the plugins that it started with");
                  }
                  catalogue.set(installed.plus(offers));
                }));
    fixed.set(true);
    // Each derived wiring would say the same again.
    Set<String> given = ConcurrentHashMap.newKeySet();
    return new Wiring(
        settings,
        new Wiring.Shared(
            Objects.requireNonNull(catalogue.get()),
            new Links(),
            warning -> Optional.of(warning).filter(given::add).ifPresent(warnings),
            () -> source.ifPresent(PluginSource::close)));
  }

  /** Returns this with a receiver of warnings that drops them. */
  public Draft quiet() {
    return new Draft(config, changes, targets, voices, added, source, warning -> {});
  }
}
