package org.harken.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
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
    List<Path> read = read(recordings, pipeline);
    for (Path sound : sounds) {
      OutputFile.requireDistinct(sound, read);
      refuseReport(page -> SourceFiles.place(page).equals(SourceFiles.place(sound)));
    }
  }

  /**
   * Refuses a report or an extracted sound that has no place of its own, and makes way for them on
   * standard output.
   *
   * @param ofEach whether the sound is a file for each source
   */
  void checkOutputs(
      @Nullable Path sound,
      boolean ofEach,
      List<Recording> recordings,
      PipelineOptions pipeline,
      Terminal terminal) {
    if (report != null) {
      OutputFile.requireDistinct(report, read(recordings, pipeline));
    }
    if (sound != null && ofEach) {
      OutputFile.requireDistinct(sound, read(recordings, pipeline));
      refuseReport(page -> SourceFiles.includes(sound, page));
      requireFree(SourceFiles.existing(sound), recordings, pipeline);
    } else if (sound != null) {
      requireFree(List.of(sound), recordings, pipeline);
    }
    Stream.of(report, sound).filter(Objects::nonNull).forEach(terminal::makeWayFor);
  }

  private void refuseReport(Predicate<Path> isSound) {
    if (report != null && isSound.test(report)) {
      throw new SettingException(
          "--report and --extract both name " + report + "; give each its own file");
    }
  }

  private List<Path> read(List<Recording> recordings, PipelineOptions pipeline) {
    List<Path> read = new ArrayList<>(pipeline.files(this::withVoices));
    read.addAll(yaw.files());
    recordings.forEach(recording -> read.addAll(recording.files()));
    return read;
  }
}
