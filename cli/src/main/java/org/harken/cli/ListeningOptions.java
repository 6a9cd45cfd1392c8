package org.harken.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.harken.Harken;
import org.harken.cli.input.HeadMotion;
import org.harken.cli.input.Recording;
import org.harken.io.OutputFile;
import org.harken.io.text.YawLog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code locate} and {@code track} share. */
final class ListeningOptions {
  @Option(
      names = "--window",
      paramLabel = "SECONDS",
      description =
          "How much audio is judged at once. Default: 2, but track's own memory under the default preset.")
  private @Nullable String window;

  @Option(
      names = "--all",
      description = "Give a line for every source of the target's kind, such as each talker.")
  private boolean all;

  @Mixin private final YawOptions yaw = new YawOptions();

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a page that shows what was heard.")
  private @Nullable Path report;

  Harken harken(PipelineOptions pipeline) {
    Harken.Builder builder = pipeline.builder();
    return (window == null ? builder : builder.set("window", window)).build();
  }

  HeadMotion head(boolean live, Consumer<String> warnings) {
    return new HeadMotion(yaw.log(warnings).map(YawLog::asItComes), live);
  }

  boolean all() {
    return all;
  }

  Optional<Path> report() {
    return Optional.ofNullable(report);
  }

  /** Refuses an output that has no place, or would replace something that the command reads. */
  void requireFree(Path output, List<Recording> recordings, PipelineOptions pipeline) {
    OutputFile.requireDistinct(
        output, recordings.stream().flatMap(recording -> recording.files().stream()).toList());
    OutputFile.requireDistinct(output, pipeline.files());
    OutputFile.requireDistinct(output, yaw.files());
  }
}
