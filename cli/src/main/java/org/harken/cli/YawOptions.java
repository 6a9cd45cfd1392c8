package org.harken.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harken.api.SettingException;
import org.harken.io.text.YawLog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how the head turns. */
final class YawOptions {
  @Option(
      names = "--yaw",
      paramLabel = "CSV",
      description =
          "The head's turns, as rows of time and degrees to the left, or a tracker's log.")
  private @Nullable Path file;

  @Option(names = "--yaw-clockwise", description = "That log counts to the right.")
  private boolean clockwise;

  Optional<YawLog> read(Consumer<String> warnings) {
    if (clockwise && file == null) {
      throw new SettingException("--yaw-clockwise describes a log; name it with --yaw");
    }
    return Optional.ofNullable(file).map(log -> YawLog.read(log, clockwise, warnings));
  }

  List<Path> files() {
    return Stream.ofNullable(file).toList();
  }
}
