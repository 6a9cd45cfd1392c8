package org.harken.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import org.harken.Calibration;
import org.harken.Calibrator;
import org.harken.io.OutputFile;
import org.harken.io.audio.AudioFiles;
import org.harken.io.audio.ChannelChoice;
import org.harken.io.room.Room;
import org.harken.io.text.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code harken calibrate}. */
@Command(name = "calibrate", description = "Fit Harken to your own microphones, for --ears.")
final class CalibrateCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "AUDIO",
      description = "Unlabelled files or folders, which show only gain, delay and polarity.")
  private List<Path> audio = new ArrayList<>();

  @Option(
      names = "--scenes",
      paramLabel = "CSV",
      description = "A table of file,azimuth: one voice from about 12 directions, 8 s each.")
  private @Nullable Path scenes;

  @Option(
      names = "--head",
      paramLabel = "SOFA",
      description = "The rig's anechoic responses, in place of takes.")
  private @Nullable Path head;

  @Option(names = "--out", paramLabel = "EARS", required = true, description = "The file to write.")
  private Path out = Path.of("");

  @Option(
      names = "--channels",
      paramLabel = "L,R",
      description = "The channels that are the left and the right ear, counted from 1.")
  private @Nullable String channels;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  private long seed = 1;

  @Mixin private final PipelineOptions pipeline;

  CalibrateCommand(Terminal terminal) {
    this.terminal = terminal;
    pipeline = new PipelineOptions(terminal);
  }

  @Override
  public void run() {
    OutputFile.requireDistinct(out, inputs());
    Calibrator calibrator = pipeline.builder().calibrator().seed(seed);
    audio.forEach(calibrator::add);
    Optional.ofNullable(scenes).ifPresent(calibrator::scenes);
    Optional.ofNullable(head).ifPresent(calibrator::head);
    Optional.ofNullable(channels)
        .map(ChannelChoice::parse)
        .ifPresent(ears -> calibrator.channels(ears.left(), ears.right()));
    ForkJoinPool pool = new ForkJoinPool(pipeline.threads());
    try {
      Calibration calibration = CompletableFuture.supplyAsync(calibrator::calibrate, pool).join();
      calibration.save(out);
      calibration.findings().forEach(terminal.out()::println);
      terminal.out().println(Terminal.oneLine("Use it with --ears " + out));
    } finally {
      pool.shutdownNow();
    }
  }

  private List<Path> inputs() {
    List<Path> inputs = new ArrayList<>(AudioFiles.expand(audio));
    // The calibration that the settings name is not read, and may be replaced.
    inputs.addAll(pipeline.files(settings -> settings.set("ears", "")));
    if (head != null) {
      inputs.addAll(Room.files(head));
    }
    if (scenes != null) {
      inputs.add(scenes);
      Table.read(scenes, List.of("file", "azimuth"), List.of())
          .forEach(row -> inputs.add(row.path("file")));
    }
    return inputs;
  }
}
