package org.harken.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harken.Audio;
import org.harken.io.OutputFile;
import org.harken.io.room.Room;
import org.harken.io.text.YawLog;
import org.harken.lab.Rendering;
import org.harken.lab.render.Mixdown;
import org.harken.lab.render.Placement;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code harken render}. */
@Command(name = "render", description = "Make a two-ear scene from dry recordings.")
final class RenderCommand implements Runnable {

  private final Terminal terminal;

  @Option(
      names = "--room",
      paramLabel = "DIR-or-SOFA",
      description =
          "The impulse responses of a head, in a room or in none. Default: an anechoic KEMAR.")
  private Optional<Path> room = Optional.empty();

  @Option(
      names = "--source",
      paramLabel = "FILE@AZIMUTH",
      required = true,
      arity = "1..*",
      description = {
        "A dry recording and its place in degrees, left being positive; may be repeated.",
        "FILE@FROM:TO sweeps, and FILE@PATH.csv follows a table of time,degrees.",
        "A level may follow, as in FILE@30,-6dB."
      })
  private List<String> sources = new ArrayList<>();

  @Option(names = "--out", paramLabel = "WAV", required = true, description = "The file to write.")
  private Path out = Path.of("");

  @Mixin private final YawOptions yaw = new YawOptions();

  @Option(names = "--rate", paramLabel = "HZ", description = "Default: 16000.")
  private int rate = 16_000;

  @Option(
      names = "--16-bit",
      description = "Write integers, turned down if they would clip. Default: 32-bit floats.")
  private boolean sixteenBit;

  RenderCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Rendering rendering =
        room.map(Rendering::in)
            .orElseGet(Rendering::anechoic)
            .sampleRate(rate)
            .warnings(terminal::warn);
    List<Placement> placements = sources.stream().map(Placement::parse).toList();
    OutputFile.requireDistinct(out, inputs(placements));
    sources.forEach(rendering::source);
    yaw.log(terminal::warn).map(YawLog::whole).ifPresent(log -> rendering.yaw(log::degreesAt));
    Audio scene = rendering.render();
    if (sixteenBit) {
      Mixdown.writeSixteenBit(scene.ears(), rate, out, terminal::warn);
    } else {
      scene.write(out);
    }
  }

  private List<Path> inputs(List<Placement> placements) {
    List<Path> inputs = new ArrayList<>(room.map(Room::files).orElse(List.of()));
    placements.forEach(source -> inputs.addAll(source.inputs()));
    inputs.addAll(yaw.files());
    return inputs;
  }
}
