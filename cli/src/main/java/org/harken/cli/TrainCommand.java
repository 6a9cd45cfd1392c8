package org.harken.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harken.io.OutputFile;
import org.harken.lab.Training;
import org.harken.lab.train.Subject;
import org.harken.spi.Configuration;
import org.jspecify.annotations.Nullable;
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
      description =
          "An anechoic head, or a folder of them. May be repeated; each mention is drawn equally often. Default: KEMAR.")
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
          "all, for the three networks of the default; or localiser, weighting or fusion, for one of the classic ones; or voice or extractor. Default: that of --from, or else localiser.")
  private @Nullable Subject stage;

  @Option(
      names = "--from",
      paramLabel = "NAME-or-MODEL",
      description = "Go on from these weights, such as the bundled recurrent.")
  private @Nullable String from;

  @Option(
      names = "--teacher",
      paramLabel = "PLUGIN",
      description = "A voice plugin for --stage voice to learn from, such as onnx.")
  private @Nullable String teacher;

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
    OutputFile.requireDistinct(out, pipeline.files());
    Training training =
        Training.of(pipeline.builder()).examples(examples).seed(seed).threads(pipeline.threads());
    Subject subject = stage == null ? usualSubject() : stage;
    if (subject != Subject.ALL) {
      training.only(subject.stage());
    }
    Optional.ofNullable(from).ifPresent(training::from);
    Optional.ofNullable(teacher).ifPresent(training::teacher);
    heads.forEach(training::head);
    speech.forEach(training::speech);
    sounds.forEach(training::sounds);
    double error;
    try (Progress progress = terminal.progress("training rounds", training.rounds())) {
      error = training.progress(progress::stepTo, terminal::note).train(out);
    }
    terminal.out().println(Terminal.oneLine(out + ": " + subject.score(error)));
  }

  private Subject usualSubject() {
    if (from == null) {
      return Subject.LOCALISER;
    }
    try (Configuration configuration = Configuration.of(pipeline.builder())) {
      return Subject.of(configuration.model(from));
    }
  }
}
