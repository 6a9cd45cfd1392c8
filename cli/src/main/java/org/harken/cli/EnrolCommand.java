package org.harken.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.harken.Enroller;
import org.harken.ModelFiles;
import org.harken.api.SourceModel;
import org.harken.io.OutputFile;
import org.harken.io.audio.AudioFiles;
import org.harken.io.audio.ChannelChoice;
import org.harken.io.room.Room;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code harken enrol}. */
@Command(name = "enrol", description = "Fit a source model to recordings of one source alone.")
final class EnrolCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "AUDIO",
      arity = "1..*",
      description = "Files or folders. Mono is taken as dry, and two channels as the two ears.")
  private List<Path> audio = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "MODEL",
      required = true,
      description = "The file to write.")
  private Path out = Path.of("");

  @Option(
      names = "--room",
      paramLabel = "DIR-or-SOFA",
      description = "Where the paper's weighting hears dry audio. Default: an anechoic KEMAR.")
  private @Nullable Path room;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "speech (one talker), other, any-speech or anything. Default: found by ear.")
  private SourceModel.@Nullable Kind kind;

  @Option(
      names = "--base",
      paramLabel = "NAME-or-MODEL",
      description =
          "Fit only the weightings of --config (for default, also classic's), and keep the rest of this model.")
  private @Nullable String base;

  @Option(
      names = "--channels",
      paramLabel = "L,R",
      description = "The channels that are the left and the right ear, counted from 1.")
  private @Nullable String channels;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  private long seed = 1;

  @Mixin private PipelineOptions pipeline;

  EnrolCommand(Terminal terminal) {
    this.terminal = terminal;
    pipeline = new PipelineOptions(terminal);
  }

  @Override
  public void run() {
    List<Path> files = AudioFiles.expand(audio);
    OutputFile.requireDistinct(out, files);
    OutputFile.requireDistinct(out, pipeline.files());
    OutputFile.requireDistinct(out, room == null ? List.of() : Room.files(room));
    OutputFile.requireDistinct(out, Stream.ofNullable(base).map(Path::of).toList());
    Enroller enroller = pipeline.builder().enroller().seed(seed);
    audio.forEach(enroller::add);
    Optional.ofNullable(channels)
        .map(ChannelChoice::parse)
        .ifPresent(ears -> enroller.channels(ears.left(), ears.right()));
    Optional.ofNullable(room).ifPresent(enroller::room);
    Optional.ofNullable(kind).ifPresent(enroller::kind);
    Optional.ofNullable(base).ifPresent(enroller::base);
    SourceModel source = enroller.enrol();
    ModelFiles.save(source, out);
    String from = files.size() + (files.size() == 1 ? " file" : " files");
    terminal
        .out()
        .println(Terminal.oneLine(out + ": enrolled as " + source.kind() + " from " + from));
  }
}
