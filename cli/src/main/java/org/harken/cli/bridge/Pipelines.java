package org.harken.cli.bridge;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harken.Harken;
import org.harken.host.PluginHost;
import org.harken.io.Messages;
import org.harken.spi.Configuration;

/** Keeps the latest pipelines for as long as their settings and files stay the same. */
final class Pipelines {
  private static final int MOST_IDLE = 8;

  private static final class Shared {
    final Harken harken;
    int users;

    Shared(Harken harken) {
      this.harken = harken;
    }
  }

  /** The least recently used comes first. */
  private final Map<List<Object>, Shared> kept = new LinkedHashMap<>(MOST_IDLE, 0.75f, true);

  /** Where a kept pipeline's own warnings wait for the next call that uses any. */
  private final Queue<String> warnings = new ConcurrentLinkedQueue<>();

  /** Returns a builder with the settings of Python's keywords: a key, its value, and so on. */
  static Harken.Builder builder(List<String> settings, Consumer<String> warnings) {
    Harken.Builder builder = withoutPlugins(settings).warnings(warnings);
    for (int i = 0; i < settings.size(); i += 2) {
      if (settings.get(i).equals("plugins")) {
        builder.plugins(PluginHost.watch(Path.of(settings.get(i + 1)), warnings));
      }
    }
    return builder;
  }

  /** Returns the files that some settings are read from or name. */
  static List<Path> files(List<String> settings) {
    return Stream.concat(
            settings.stream().map(File::new).filter(File::isFile).map(File::toPath),
            Configuration.files(withoutPlugins(settings)).stream())
        .toList();
  }

  private static Harken.Builder withoutPlugins(List<String> settings) {
    Harken.Builder builder = Harken.builder();
    for (int i = 0; i < settings.size(); i += 2) {
      String value = settings.get(i + 1);
      switch (settings.get(i)) {
        case "config" -> builder.config(value);
        case "target" -> builder.target(value);
        case "voices" -> builder.voice(Path.of(value));
        case "follow" -> builder.set("tracker.follow", value);
        case "plugins" -> {}
        default -> builder.set(settings.get(i), value);
      }
    }
    return builder;
  }

  /** Returns a pipeline, which must be given back. */
  synchronized Harken borrow(List<String> settings, Consumer<String> receiver) {
    List<Object> key = new ArrayList<>(settings);
    files(settings).forEach(file -> key.add(stamp(file)));
    try {
      Shared shared =
          kept.computeIfAbsent(
              key, unknown -> new Shared(builder(settings, warnings::add).build()));
      shared.users++;
      return shared.harken;
    } finally {
      Stream.generate(warnings::poll).takeWhile(Objects::nonNull).forEach(receiver);
    }
  }

  synchronized void giveBack(Harken harken) {
    kept.values().stream()
        .filter(shared -> shared.harken.equals(harken))
        .forEach(shared -> shared.users--);
    List<Shared> idle = kept.values().stream().filter(shared -> shared.users == 0).toList();
    if (idle.size() > MOST_IDLE) {
      kept.values().remove(idle.get(0));
      idle.get(0).harken.close();
    }
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
      return found.lastModifiedTime() + " " + found.size() + " " + found.fileKey();
    } catch (IOException e) {
      throw Messages.cannotRead(file, e);
    }
  }
}
