package org.harken.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it runs tar and the shell launcher")
class ArchiveIT {
  private static final String NAME = "harken-" + System.getProperty("harken.version");
  private static final Path TARGET = Path.of("target").toAbsolutePath();

  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    Path place = Files.createDirectory(folder.resolve("my programs"));
    run("tar", "xzf", TARGET.resolve(NAME + ".tar.gz").toString(), "-C", place.toString());
    home = place.resolve(NAME);
  }

  private static String run(String... command) throws Exception {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("HARKEN_CACHE", folder.resolve("cache").toString());
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  private static List<String> files(Path root) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(Files::isRegularFile).map(f -> root.relativize(f).toString()).toList();
    }
  }

  @Test
  void theDemoRunsFromAPathWithSpaces() throws Exception {
    assertThat(run(home.resolve("bin/harken").toString(), "demo")).containsIgnoringCase("talker");
  }

  @Test
  void bothArchivesHoldTheLaunchersAndTheManual() throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(TARGET.resolve(NAME + ".zip"))) {
      assertThat(files(zip.getPath(NAME)))
          .containsExactlyInAnyOrderElementsOf(files(home))
          .contains("bin/harken", "bin/harken.cmd", "LICENSE", "docs/plugins.md")
          .contains(
              "javadoc/api/index.html", "javadoc/testkit/index.html", "packaging/python/setup.py")
          .contains("examples/pytorch/train.py", "examples/octave/harken_locate.m");
    }
  }

  @Test
  void everyThirdPartyJarHasItsLicence() throws IOException {
    List<String> carried = files(home.resolve("licences"));
    String table = Files.readString(home.resolve("licences/README.md"));

    assertThat(files(home.resolve("lib")))
        .filteredOn(jar -> !jar.startsWith("harken-"))
        .isNotEmpty()
        .filteredOn(jar -> !table.contains("`" + jar.replaceAll("-\\d.*", "") + "`"))
        .allSatisfy(
            jar ->
                assertThat(carried)
                    .as("add %s to packaging/distribution/licences/README.md", jar)
                    .anyMatch(
                        f -> f.startsWith(jar.replace(".jar", "-jar/")) && f.contains("LICENSE")));
  }
}
