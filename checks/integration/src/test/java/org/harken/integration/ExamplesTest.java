package org.harken.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the examples as a user would, each in a JVM of its own. */
class ExamplesTest {
  private static final String VECTOR_NOTE =
      "WARNING: Using incubator modules: jdk.incubator.vector";

  @TempDir Path folder;
  private Path temporary;

  @BeforeEach
  void layOut() throws IOException {
    temporary = Files.createDirectory(folder.resolve("tmp"));
    Files.createDirectory(folder.resolve("my plugins"));
    Jar.of(Build.classes("examples/plugin")).writeTo(folder.resolve("my plugins/onsets.jar"));
    Sounds.write(Sounds.from(30, 10), folder.resolve("left.wav"));
  }

  /** Returns all that a program prints, on both streams. */
  private List<String> java(List<String> options, String... arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-Djava.io.tmpdir=" + temporary);
    if (Runtime.version().feature() >= 24) {
      // As docs/embedding.md advises: these JVMs warn of Felix, whatever its settings.
      command.add("--sun-misc-unsafe-memory-access=allow");
    }
    command.addAll(options);
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output.lines().filter(line -> !line.equals(VECTOR_NOTE)).toList();
  }

  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, false", "true, true"})
  void theProgramRunsThePluginOnEitherPathAndHarkenLeavesNoTrace(boolean modules, boolean vectors)
      throws Exception {
    List<String> options =
        new ArrayList<>(vectors ? List.of("--add-modules=jdk.incubator.vector") : List.of());
    String path = Build.classes("examples/embedding") + File.pathSeparator + Build.library();
    options.addAll(
        modules
            ? List.of("-p", path, "-m", "org.example.where/org.example.where.Where")
            : List.of("-cp", path, "org.example.where.Where"));

    // The paper's fusion has no test of presence, so it takes noise for a talker.
    List<String> printed =
        java(options, "left.wav", "my plugins", "weighting", "gmm,onsets", "fusion", "paper");

    assertThat(printed).singleElement().asString().matches("The talker is at \\d+ degrees.");
    Sounds.assertHeardFrom(30, Integer.parseInt(printed.get(0).replaceAll("\\D", "")));
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void evaluateScoresThePlugin() throws Exception {
    Files.writeString(folder.resolve("scenes.csv"), "file,azimuth\nleft.wav,30\n");

    List<String> table =
        java(
            List.of(
                "-cp", System.getProperty("java.class.path"), "org.harken.cli.Main", "evaluate"),
            "--scenes=scenes.csv",
            "--config=baseline",
            "--plugins=my plugins",
            "--set=weighting=onsets",
            "--csv=scores.csv");

    assertThat(table).anyMatch(line -> line.contains("baseline"));
    assertThat(temporary).isEmptyDirectory();
    assertThat(folder.resolve("scores.csv")).content().contains("left.wav");
  }
}
