package org.harken.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.harken.api.SettingException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  private static final OutputFile.Content NEW =
      out -> out.write("new".getBytes(StandardCharsets.UTF_8));

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeOldFile() throws IOException {
    file = Files.writeString(folder.resolve("out.txt"), "old");
  }

  @Test
  void theOldFileStaysUntilTheCommit() {
    try (OutputFile output = OutputFile.open(file)) {
      output.append(NEW);
      output.append(OutputStream::close);
      assertThat(file).hasContent("old");
      output.commit();
    }
    assertThat(file).hasContent("new");
    assertThat(folder.toFile().list()).containsExactly("out.txt");
  }

  @Test
  void aFullDiskLeavesTheOldFileAndNothingElse() {
    OutputFile.Content failing =
        out -> {
          out.write(new byte[1 << 20]);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> OutputFile.write(file, failing))
        .hasMessage(file + " can't be written: No space left on device");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out.txt");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalLeavesTheOldFileAndNothingElse() throws Exception {
    Process writer = startWriter(file).start();
    assertThat(writer.getErrorStream().read()).isEqualTo('!');
    assertThat(folder.toFile().list()).hasSize(2);
    writer.toHandle().destroy();
    writer.waitFor();
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out.txt");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void standardOutputIsAddedToEvenIfItIsAFile() throws Exception {
    Process writer =
        startWriter(Path.of("/dev/stdout"))
            .redirectOutput(ProcessBuilder.Redirect.appendTo(file.toFile()))
            .start();
    writer.getOutputStream().close();
    assertThat(writer.waitFor()).isZero();
    assertThat(file).hasContent("oldnew");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void permissionsAndLinksSurvive() throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());
    OutputFile.write(link, NEW);
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aNamedPipeIsWrittenAndNotReplaced() throws Exception {
    Path pipe = NamedPipe.at(folder.resolve("pipe"));
    FutureTask<byte[]> reader =
        new FutureTask<>(
            () -> {
              try (InputStream in = InputFile.open(pipe)) {
                return in.readAllBytes();
              }
            });
    new Thread(reader).start();
    OutputFile.write(pipe, NEW);
    assertThat(reader.get()).asString(StandardCharsets.UTF_8).isEqualTo("new");
    assertThat(Files.isRegularFile(pipe)).isFalse();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anInputIsKnownUnderAnyName() throws IOException {
    Path soft = Files.createSymbolicLink(folder.resolve("soft"), file);
    Path hard = Files.createLink(folder.resolve("hard"), file);
    for (Path output : List.of(file, soft, hard, folder.resolve("./out.txt"))) {
      assertThatThrownBy(() -> OutputFile.requireDistinct(output, List.of(file)))
          .isInstanceOf(SettingException.class)
          .hasMessageContaining("would replace the input");
    }
  }

  @Test
  void checkingAGoodPlaceChangesNothing() {
    OutputFile.requireDistinct(file, List.of(folder.resolve("absent")));
    OutputFile.requireDistinct(folder.resolve("other"), List.of(file));
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out.txt");
  }

  @Test
  void aFolderOrAMissingFolderIsAWrongCall() {
    assertThatThrownBy(() -> OutputFile.requireDistinct(folder, List.of()))
        .isInstanceOf(SettingException.class)
        .hasMessageContaining("is a folder");
    assertThatThrownBy(() -> OutputFile.requireDistinct(folder.resolve("a/b"), List.of()))
        .isInstanceOf(SettingException.class)
        .hasMessageContaining("there is no folder");
  }

  private static ProcessBuilder startWriter(Path target) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder =
        new ProcessBuilder(
            java,
            "-cp",
            System.getProperty("java.class.path"),
            SlowWriter.class.getName(),
            target.toString());
    // The JVM would announce these on standard error.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    return builder;
  }

  /** Starts a file, says so, and commits it when standard input ends. */
  static final class SlowWriter {
    public static void main(String[] arguments) throws IOException {
      try (OutputFile output = OutputFile.open(Path.of(arguments[0]))) {
        output.append(NEW);
        System.err.println('!');
        System.in.readAllBytes();
        output.commit();
      }
    }
  }
}
