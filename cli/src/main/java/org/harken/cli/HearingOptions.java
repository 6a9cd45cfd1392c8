package org.harken.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harken.Harken;
import org.harken.api.SettingException;
import org.harken.cli.input.HeadMotion;
import org.harken.cli.input.Recording;
import org.harken.io.OutputFile;
import org.harken.io.text.YawLog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code locate}, {@code track} and {@code diarise} share. */
final class HearingOptions {
  @Option(
      names = "--voice",
      paramLabel = "MODEL",
      description =
          "An enrolled person to know by name: the file's, without its ending. May be repeated.")
  private List<Path> voices = new ArrayList<>();

  @Mixin private final YawOptions yaw = new YawOptions();

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a page that shows what was heard.")
  private @Nullable Path report;

  Harken.Builder builder(PipelineOptions pipeline) {
    return withVoices(pipeline.builder());
  }

  private Harken.Builder withVoices(Harken.Builder builder) {
    voices.forEach(builder::voice);
    return builder;
  }

  boolean hasVoices() {
    return !voices.isEmpty();
  }

  HeadMotion head(boolean live, Consumer<String> warnings) {
    return new HeadMotion(yaw.log(warnings).map(YawLog::asItComes), live);
  }

  Optional<Path> report() {
    return Optional.ofNullable(report);
  }

  /** Refuses an output that has no place, or would replace something that the command reads. */
  void requireFree(Path output, List<Recording> recordings, PipelineOptions pipeline) {
    OutputFile.requireDistinct(
        output, recordings.stream().flatMap(recording -> recording.files().stream()).toList());
    OutputFile.requireDistinct(output, pipeline.files(this::withVoices));
    OutputFile.requireDistinct(output, yaw.files());
  }

  /**
   * Does that for the report and the extracted sound, and makes way for them on standard output.
   *
   * @param ofEach whether the sound is a file for each source
   */
  void checkOutputs(
      @Nullable Path sound,
      boolean ofEach,
      List<Recording> recordings,
      PipelineOptions pipeline,
      Terminal terminal) {
    for (Path output : Stream.of(report, sound).filter(Objects::nonNull).toList()) {
      requireFree(output, recordings, pipeline);
      terminal.makeWayFor(output);
    }
    if (sound != null && ofEach) {
      SourceFiles.existing(sound).forEach(each -> requireFree(each, recordings, pipeline));
    }
    if (sound != null
        && report != null
        && (ofEach
            ? SourceFiles.includes(sound, report)
            : SourceFiles.place(report).equals(SourceFiles.place(sound)))) {
      throw bothName(report);
    }
  }

  static SettingException bothName(Path file) {
    return new SettingException(
        "--report and --extract both name " + file + "; give each its own file");
  }
}
