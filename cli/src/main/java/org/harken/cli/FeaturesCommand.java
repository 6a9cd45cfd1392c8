package org.harken.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.harken.Harken;
import org.harken.Localisation;
import org.harken.cli.input.HeadMotion;
import org.harken.cli.input.Recording;
import org.harken.cli.print.AnswerPrinter;
import org.harken.cli.print.Format;
import org.harken.io.audio.EarInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code harken features}. */
@Command(
    name = "features",
    description = "Write a recording's cues, ratemap, posteriors and weights for NumPy.")
final class FeaturesCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "A two-ear recording, or - for standard input.")
  private @Nullable Path path;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder for the .npy files; it is made if need be.")
  private Path folder = Path.of("");

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "Of the answer that is printed: text, json or csv.")
  private Format format = Format.TEXT;

  @Mixin private final InputOptions input;
  @Mixin private final PipelineOptions pipeline;

  FeaturesCommand(Terminal terminal) {
    this.terminal = terminal;
    input = new InputOptions(terminal);
    pipeline = new PipelineOptions(terminal);
  }

  @Override
  public void run() {
    Format printed = format.untimed();
    Recording recording = input.recording(path);
    List<Path> inputs =
        Stream.concat(recording.files().stream(), pipeline.files().stream()).toList();
    try (Harken harken = pipeline.harken();
        EarInput ears = recording.open();
        FeatureFiles files = new FeatureFiles(folder, inputs, harken.layout(), harken.targets())) {
      Listener listener = new Listener(harken, HeadMotion.STILL, terminal);
      List<Localisation> answers = listener.locate(ears, block -> {}, files::add);
      files.commit();
      AnswerPrinter printer = listener.printer(printed, "file");
      answers.forEach(answer -> printer.print(recording.name(), answer));
    }
  }
}
