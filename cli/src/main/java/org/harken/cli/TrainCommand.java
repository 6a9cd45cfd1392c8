package org.harken.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.harken.assembly.Settings;
import org.harken.assembly.Wiring;
import org.harken.io.OutputFile;
import org.harken.io.audio.AudioFiles;
import org.harken.io.room.Room;
import org.harken.lab.simulate.Material;
import org.harken.lab.train.Plan;
import org.harken.lab.train.Subject;
import org.harken.lab.train.Training;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code harken train}. */
@Command(
    name = "train",
    description =
        "Train a learned stage on simulated scenes. If it is interrupted, run it again to resume.")
final class TrainCommand implements Runnable {
  private final Terminal terminal;

  @Option(
      names = "--head",
      paramLabel = "SOFA",
      required = true,
      description =
          "An anechoic head, or a folder of them. May be repeated; each mention is drawn equally often.")
  private List<Path> heads = new ArrayList<>();

  @Option(
      names = "--speech",
      paramLabel = "DIR",
      required = true,
      description = "Dry speech, one file for each talker. Every tenth is held out for the score.")
  private List<Path> speech = new ArrayList<>();

  @Option(
      names = "--sounds",
      paramLabel = "FILE-or-DIR",
      description = "Dry sounds other than speech, beside the synthetic ones. May be repeated.")
  private List<Path> sounds = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "MODEL",
      required = true,
      description = "The file to write.")
  private Path out = Path.of("");

  @Option(
      names = "--stage",
      paramLabel = "STAGE",
      description =
          "all, for the three networks of the default; or localiser (the default), weighting or fusion, for one of the classic ones.")
  private Subject stage = Subject.LOCALISER;

  @Option(names = "--examples", paramLabel = "N", description = "Scenes to make. Default: 30000.")
  private int examples = 30_000;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  private long seed = 1;

  @Mixin private PipelineOptions pipeline;

  TrainCommand(Terminal terminal) {
    this.terminal = terminal;
    pipeline = new PipelineOptions(terminal);
  }

  @Override
  public void run() {
    Plan plan = new Plan(stage, examples, seed);
    List<Path> heads = Material.headsIn(this.heads);
    heads.forEach(head -> OutputFile.requireDistinct(out, Room.files(head)));
    OutputFile.requireDistinct(out, AudioFiles.expand(speech));
    OutputFile.requireDistinct(out, AudioFiles.expand(sounds));
    OutputFile.requireDistinct(out, pipeline.files());
    Settings settings = pipeline.settings();
    // The default's stages are only trained together, so one stage alone is a classic one.
    Wiring wiring =
        pipeline.wiring(stage == Subject.ALL ? settings : settings.classic().orElse(settings));
    int rate = wiring.periphery().layout().sampleRate();
    Training training =
        new Training(plan, wiring, Material.read(heads, speech, sounds, rate, terminal::warn));
    double error;
    try (Progress progress = terminal.progress("training rounds", plan.rounds())) {
      error = training.run(out, pipeline.threads(), follower(progress));
    }
    terminal.out().println(Terminal.oneLine(out + ": " + score(error)));
  }

  private Training.Progress follower(Progress progress) {
    return new Training.Progress() {
      @Override
      public void resumed(int rounds) {
        terminal.note("resuming after round " + rounds);
      }

      @Override
      public void finished(int rounds, OptionalDouble heldOutError) {
        heldOutError.ifPresent(error -> terminal.note("round " + rounds + ": " + score(error)));
        progress.stepTo(rounds);
      }
    };
  }

  private String score(double error) {
    String decisions = stage == Subject.FUSION || stage == Subject.ALL ? "scenes" : "single bins";
    return String.format(Locale.ROOT, "held-out error %.1f%% of %s", 100 * error, decisions);
  }
}
