package org.harken.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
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
          "The head's turns, as rows of time and degrees to the left, or a tracker's log. It may be a named pipe.")
  private @Nullable Path file;

  @Option(names = "--yaw-clockwise", description = "That log counts to the right.")
  private boolean clockwise;

  @Option(
      names = "--yaw-offset",
      paramLabel = "SECONDS",
      description = "Is added to that log's times: -1 for a log that starts 1 s before the audio.")
  private @Nullable Double offset;

  /** Returns the log, which is not read yet. */
  Optional<YawLog> log(Consumer<String> warnings) {
    if ((clockwise || offset != null) && file == null) {
      throw new SettingException(
          (clockwise ? "--yaw-clockwise" : "--yaw-offset")
              + " describes a log; name it with --yaw");
    }
    double seconds = Objects.requireNonNullElse(offset, 0.0);
    if (!Double.isFinite(seconds)) {
      throw new SettingException("--yaw-offset takes a number of seconds, not " + seconds);
    }
    return Optional.ofNullable(file).map(log -> new YawLog(log, clockwise, seconds, warnings));
  }

  List<Path> files() {
    return Stream.ofNullable(file).toList();
  }
}
