package org.harken.cli;

import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.harken.Harken;
import org.harken.api.Azimuth;
import org.harken.cli.input.Recording;
import org.harken.cli.print.AnswerPrinter;
import org.harken.cli.print.Format;
import org.harken.cli.print.Line;
import org.harken.io.audio.AudioInput;
import org.harken.io.audio.EarInput;
import org.harken.io.text.SettingsFile;
import org.harken.lab.report.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code harken demo}. scripts/make-demo renders the sample and writes down its truth. */
@Command(name = "demo", description = "Locate a talker beside a siren in the bundled sample.")
final class DemoCommand implements Runnable {
  private static final String SAMPLE = "demo.wav";
  private static final String BASELINE = "baseline";

  private final Terminal terminal;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text, json or csv.")
  private Format format = Format.TEXT;

  @Mixin private final PipelineOptions pipeline;

  DemoCommand(Terminal terminal) {
    this.terminal = terminal;
    pipeline = new PipelineOptions(terminal);
  }

  @Override
  public void run() {
    Map<String, String> scene = SettingsFile.read(resource("demo.properties"), "the demo's truth");
    Azimuth talker = new Azimuth(Double.parseDouble(Objects.requireNonNull(scene.get("talker"))));
    Azimuth siren = new Azimuth(Double.parseDouble(Objects.requireNonNull(scene.get("siren"))));
    try (Harken chosen = pipeline.harken();
        Harken baseline = Harken.builder().config(BASELINE).build()) {
      AnswerPrinter printer = new Listener(chosen, terminal).printer(format, "config", "truth");
      say(
          "The truth: a talker at %s (%s), and a siren at %s (%s)."
              .formatted(
                  Wording.degrees(talker),
                  Wording.side(talker),
                  Wording.degrees(siren),
                  Wording.side(siren)));
      for (Line line : locate(chosen)) {
        show(
            printer,
            "Harken",
            pipeline.configs().get(0),
            line,
            line.answer().target().equals("alarm") ? siren : talker);
      }
      show(printer, "Without source models", BASELINE, locate(baseline).get(0), talker);
    }
  }

  private List<Line> locate(Harken harken) {
    Recording sample =
        new Recording(
            SAMPLE,
            List.of(),
            false,
            () -> EarInput.of(AudioInput.open(resource(SAMPLE), SAMPLE, terminal::warn), null));
    try (EarInput ears = sample.open()) {
      return new Listener(harken, terminal).locate(sample, ears, locator -> {});
    }
  }

  private void show(AnswerPrinter printer, String label, String config, Line line, Azimuth truth) {
    say("");
    printer.print(label, new TreeMap<>(Map.of("config", config, "truth", truth.degrees())), line);
    line.answer()
        .azimuth()
        .ifPresent(
            found ->
                say(
                    "  That is %s° from the true %s."
                        .formatted(Math.round(found.distanceTo(truth)), Wording.degrees(truth))));
  }

  private void say(String line) {
    if (format == Format.TEXT) {
      terminal.out().println(line);
    }
  }

  private static InputStream resource(String name) {
    return Objects.requireNonNull(DemoCommand.class.getResourceAsStream(name), name);
  }
}
