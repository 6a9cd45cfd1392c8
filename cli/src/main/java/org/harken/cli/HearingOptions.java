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

  /**
   * Refuses files of sound that have no place, or would replace the report or something that the
   * command reads.
   */
  void requireFree(List<Path> sounds, List<Recording> recordings, PipelineOptions pipeline) {
    List<Path> read = new ArrayList<>(pipeline.files(this::withVoices));
    read.addAll(yaw.files());
    recordings.forEach(recording -> read.addAll(recording.files()));
    report().ifPresent(page -> OutputFile.requireDistinct(page, read));
    for (Path sound : sounds) {
      OutputFile.requireDistinct(sound, read);
      if (report != null && SourceFiles.place(report).equals(SourceFiles.place(sound))) {
        throw new SettingException(
            "--report and --extract both name " + report + "; give each its own file");
      }
    }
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
    List<Path> outputs = Stream.of(report, sound).filter(Objects::nonNull).toList();
    if (outputs.isEmpty()) {
      return;
    }
    List<Path> sounds = new ArrayList<>(Stream.ofNullable(sound).toList());
    if (sound != null && ofEach) {
      // A missing folder is told of as such, before it is listed.
      OutputFile.requireDistinct(sound, List.of());
      sounds.addAll(SourceFiles.existing(sound));
      report().filter(page -> SourceFiles.includes(sound, page)).ifPresent(sounds::add);
    }
    requireFree(sounds, recordings, pipeline);
    outputs.forEach(terminal::makeWayFor);
  }
}
