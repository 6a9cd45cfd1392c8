package org.harken.integration;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Where the build has put things: in jars, or under {@code mvn test} in folders of classes. */
final class Build {
  static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

  static final String VERSION = System.getProperty("harken.version");

  private Build() {}

  /** Returns the path of all that a program which embeds Harken runs on. */
  static String library() {
    try {
      return Files.readString(Path.of("target", "library.path"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the jar or folder of one of those modules. */
  static Path module(String name) {
    Path[] entries =
        Arrays.stream(library().split(File.pathSeparator)).map(Path::of).toArray(Path[]::new);
    return Path.of(ModuleFinder.of(entries).find(name).orElseThrow().location().orElseThrow());
  }

  /** Returns the folders of all projects that hold some file. */
  static List<Path> projectsWith(String file) {
    try (Stream<Path> folders = Files.walk(ROOT, 2)) {
      return folders.filter(folder -> Files.exists(folder.resolve(file))).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the classes of a project, named by its folder with or without the group's. */
  static Path classes(String project) {
    return projectsWith("pom.xml").stream()
        .filter(folder -> folder.endsWith(project))
        .findFirst()
        .orElseThrow()
        .resolve("target/classes");
  }
}
