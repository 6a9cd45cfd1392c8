package org.harken.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harken.api.Ears;
import org.harken.api.SettingException;
import org.harken.io.OutputFile;
import org.harken.io.room.Room;
import org.harken.io.text.YawLog;
import org.harken.lab.render.Course;
import org.harken.lab.render.Mixdown;
import org.harken.lab.render.Placement;
import org.harken.lab.render.Renderer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code harken render}. */
@Command(name = "render", description = "Make a two-ear scene from dry recordings.")
final class RenderCommand implements Runnable {
  private static final int LOWEST_RATE = 8000;
  private static final int HIGHEST_RATE = 384_000;

  private final Terminal terminal;

  @Option(
      names = "--room",
      paramLabel = "DIR-or-SOFA",
      required = true,
      description = "The impulse responses of a head, in a room or in none.")
  private Path room = Path.of("");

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

  @Option(
      names = "--yaw",
      paramLabel = "CSV",
      description = "The turns of the head, as time,degrees.")
  private @Nullable Path yaw;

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
    if (rate < LOWEST_RATE || rate > HIGHEST_RATE) {
      throw new SettingException(
          "--rate can't be %s; it takes %s to %s".formatted(rate, LOWEST_RATE, HIGHEST_RATE));
    }
    List<Placement> placements = sources.stream().map(Placement::parse).toList();
    OutputFile.requireDistinct(out, inputs(placements));
    Course head = yaw == null ? Course.AHEAD : YawLog.read(yaw)::degreesAt;
    Renderer renderer = new Renderer(Room.read(room, rate, terminal::warn), rate);
    Ears scene = Mixdown.of(placements, renderer, head, terminal::warn);
    if (sixteenBit) {
      Mixdown.writeSixteenBit(scene, rate, out, terminal::warn);
    } else {
      Mixdown.write(scene, rate, out);
    }
  }

  private List<Path> inputs(List<Placement> placements) {
    List<Path> inputs = new ArrayList<>(Room.files(room));
    placements.forEach(source -> inputs.addAll(source.inputs()));
    Optional.ofNullable(yaw).ifPresent(inputs::add);
    return inputs;
  }
}
