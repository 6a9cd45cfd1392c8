package org.harken.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.harken.Harken;
import org.harken.api.MismatchException;
import org.harken.api.SettingException;
import org.harken.api.Stage;
import org.harken.cli.input.Recording;
import org.harken.cli.print.AnswerPrinter;
import org.harken.cli.print.Format;
import org.harken.cli.print.Line;
import org.harken.io.audio.EarInput;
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
      description = "A two-ear recording, or - for standard input. With --join, its parts.")
  private List<Path> paths = new ArrayList<>();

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

  private boolean localises = true;

  FeaturesCommand(Terminal terminal) {
    this.terminal = terminal;
    input = new InputOptions(terminal);
    pipeline = new PipelineOptions(terminal);
  }

  @Override
  public void run() {
    Format printed = format.untimed();
    Recording recording = input.recording(paths);
    List<Path> inputs =
        Stream.concat(recording.files().stream(), pipeline.files().stream()).toList();
    try (Harken harken = harken();
        EarInput ears = recording.open();
        FeatureFiles files =
            new FeatureFiles(
                folder, inputs, harken.layout(), localises ? harken.targets() : List.of())) {
      Listener listener = new Listener(harken, terminal);
      List<Line> answers = listener.locate(recording, ears, locator -> locator.observe(files::add));
      files.commit();
      if (localises) {
        AnswerPrinter printer = listener.printer(printed, "file");
        answers.forEach(answer -> printer.print(recording.name(), answer));
      }
    }
  }

  /** New cues or bands have no localiser yet, and their values are wanted all the same. */
  private Harken harken() {
    try {
      return pipeline.harken();
    } catch (SettingException refusal) {
      if (!(refusal.getCause() instanceof MismatchException mismatch)
          || mismatch.earlier() == Stage.LOCALISER) {
        throw refusal;
      }
      terminal.warn("only the cues and the ratemap are written: " + refusal.getMessage());
      localises = false;
      return pipeline.builderOfFeaturesAlone().build();
    }
  }
}
