package org.harken.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.harken.Audio;
import org.harken.ModelFiles;
import org.harken.acoustics.Mix;
import org.harken.api.Ears;
import org.harken.api.SourceModel;
import org.harken.api.Stage;
import org.harken.lab.Rendering;
import org.harken.testkit.Signals;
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
            ? List.of("-p", path, "-m", "org.example.where/org.example.where.WithPlugins")
            : List.of("-cp", path, "org.example.where.WithPlugins"));

    // The paper's fusion has no test of presence, so it takes noise for a talker.
    List<String> printed =
        java(options, "left.wav", "my plugins", "weighting", "gmm,onsets", "fusion", "paper");

    assertThat(printed).hasSize(vectors ? 1 : 2);
    assertThat(printed.get(0).contains("--add-modules")).isNotEqualTo(vectors);
    String answer = printed.get(printed.size() - 1);
    assertThat(answer).matches("The talker is at \\d+ degrees.");
    Sounds.assertHeardFrom(30, Integer.parseInt(answer.replaceAll("\\D", "")));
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

  @Test
  void theProgramEnrolsLocatesAndExtractsOnTheModulePath() throws Exception {
    float[] beeps = Signals.tone(1500, Sounds.RATE, 3 * Sounds.RATE);
    for (int from = 4000; from < beeps.length; from += 8000) {
      Arrays.fill(beeps, from, from + 4000, 0);
    }
    Audio.of(new Ears(beeps, beeps), Sounds.RATE).write(folder.resolve("beeps.wav"));
    Audio noise = Audio.mono(Signals.noise(1, beeps.length), Sounds.RATE);
    Rendering.in(Sounds.HEAD)
        .source(Audio.mono(beeps, Sounds.RATE), 60)
        .source(noise, time -> -60, -6)
        .render()
        .write(folder.resolve("scene.wav"));
    String path = Build.classes("examples/embedding") + File.pathSeparator + Build.library();

    List<String> printed =
        java(
            List.of("-p", path, "-m", "org.example.where/org.example.where.Where"),
            "beeps.wav",
            "scene.wav",
            "beeps.safetensors",
            "out.wav");

    assertThat(printed)
        .singleElement()
        .satisfies(line -> assertThat(Double.parseDouble(line)).isPositive());
    assertThat(ModelFiles.load(folder.resolve("beeps.safetensors")).kind())
        .isEqualTo(SourceModel.Kind.OTHER);
    Ears extracted = Audio.read(folder.resolve("out.wav")).ears();
    assertThat(Mix.rms(extracted.slice(16400, 19600)))
        .isGreaterThan(5 * Mix.rms(extracted.slice(20800, 23600)));
  }

  @Test
  void aFatJarWorksIfItsServiceListsWereJoinedAndElseSaysWhyNot() throws Exception {
    Path fat = Build.ROOT.resolve("examples/embedding/target/where-1.0-all.jar");
    assumeTrue(Files.exists(fat), "`mvn test` makes no jars");
    Path overwritten =
        Jar.of(fat)
            .offering(Stage.FUSION, "org.harken.fusion.PaperFusionPlugin")
            .writeTo(folder.resolve("bad.jar"));
    String program = "org.example.where.WithPlugins";

    assertThat(
            java(
                List.of("-cp", fat.toString(), program),
                "left.wav",
                "my plugins",
                "fusion",
                "paper"))
        .last()
        .asString()
        .startsWith("The talker is at");
    assertThatThrownBy(() -> java(List.of("-cp", overwritten.toString(), program), "left.wav"))
        .hasMessageContaining("ServicesResourceTransformer");
  }
}
