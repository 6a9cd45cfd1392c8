package org.harken.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harken.api.SettingException;
import org.harken.cli.print.Format;
import org.harken.cli.print.ScorePrinter;
import org.harken.io.OutputFile;
import org.harken.lab.evaluate.Corpus;
import org.harken.lab.evaluate.EvaluationReport;
import org.harken.lab.evaluate.Experiment;
import org.harken.lab.evaluate.Findings;
import org.harken.lab.evaluate.LabelledMeetings;
import org.harken.lab.evaluate.LabelledScenes;
import org.harken.lab.evaluate.Lineup;
import org.harken.lab.evaluate.OutcomeCsv;
import org.harken.lab.report.Page;
import org.harken.spi.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code harken evaluate}. */
@Command(
    name = "evaluate",
    description =
        "Score configurations on the paper's experiment, or on your own labelled recordings.")
final class EvaluateCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final Map<String, Configuration> configs = new LinkedHashMap<>();
  private final AtomicBoolean failed = new AtomicBoolean();

  @Spec private @Nullable CommandSpec command;

  @Mixin private final CorpusOptions corpus;

  @Option(
      names = "--scenes",
      paramLabel = "CSV",
      description = "Score the recordings of a table of file,azimuth[,target] instead.")
  private @Nullable Path scenes;

  @Option(
      names = "--rttm",
      paramLabel = "TRUE.rttm",
      description = "Score meetings against these true turns instead, with no collar.")
  private @Nullable Path rttm;

  @Parameters(
      paramLabel = "FILE",
      description = "With --rttm: recordings to diarise, or RTTM to score as it is.")
  private List<Path> meetings = new ArrayList<>();

  @Option(
      names = "--by-name",
      description = "With --rttm: a speaker must have the true name, and not just be one person.")
  private boolean byName;

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      description = "Write a row for each scene and system.")
  private @Nullable Path csv;

  @Option(
      names = "--report",
      paramLabel = "HTML",
      description = "Write a page with the tables and the paper's figures.")
  private @Nullable Path report;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "Of the scores: text, json or csv.")
  private Format format = Format.TEXT;

  @Option(names = "--detail", description = "Also print the tables by masker, room and target.")
  private boolean detail;

  @Mixin private final PipelineOptions pipeline;

  EvaluateCommand(Terminal terminal) {
    this.terminal = terminal;
    corpus = new CorpusOptions(terminal);
    pipeline = new PipelineOptions(terminal);
  }

  @Override
  public Integer call() {
    // Parallel streams run in the pool of the thread that starts them.
    ForkJoinPool pool = new ForkJoinPool(pipeline.threads());
    try {
      pool.submit(this::evaluate).join();
    } finally {
      pool.shutdownNow();
    }
    return failed.get() ? Failure.BAD_INPUT : 0;
  }

  private void evaluate() {
    ScorePrinter printer = new ScorePrinter(format.untimed(), terminal.out(), detail);
    if ((rttm == null) != meetings.isEmpty() || (rttm == null ? byName : scenes != null)) {
      throw new SettingException(
          "--rttm takes the true turns, and then the files to score: evaluate --rttm TRUE.rttm FILE... It goes with --by-name, and not with --scenes");
    }
    if (scenes == null && rttm == null) {
      corpus.requireFolder();
    } else {
      corpus.requireUnused(scenes == null ? "--rttm" : "--scenes");
    }
    try (Configuration first = Configuration.of(pipeline.builder(pipeline.configs().get(0)))) {
      pipeline
          .configs()
          .forEach(config -> configs.put(config, first.like(pipeline.settings(config))));
      Lineup lineup = new Lineup(configs, pipeline.choosesBackground());
      if (rttm != null) {
        evaluateMeetings(rttm, lineup, printer);
      } else if (scenes == null) {
        evaluateCorpus(lineup, printer);
      } else {
        evaluateRecordings(scenes, lineup, printer);
      }
    }
  }

  private void evaluateCorpus(Lineup lineup, ScorePrinter printer) {
    Path folder = corpus.requireFolder();
    if (pipeline.choosesTarget(configs.values())) {
      throw new SettingException(
          "a corpus brings its own targets; leave out --target and the setting target, or try --condition speech");
    }
    requireOutputs(Corpus.files(folder));
    Experiment experiment = corpus.experiment(lineup);
    experiment.cast().forEach(terminal::note);
    List<Findings> findings;
    try (Progress progress = terminal.progress("scenes", experiment.size())) {
      findings = experiment.run(progress::step);
    }
    deliver(findings, printer, experiment::illustrate);
  }

  private void evaluateRecordings(Path list, Lineup lineup, ScorePrinter printer) {
    LabelledScenes recordings = new LabelledScenes(list, lineup, terminal::warn);
    requireOutputs(recordings.inputs());
    Findings findings;
    try (Progress progress = terminal.progress("recordings", recordings.size())) {
      findings = recordings.run(progress::step, this::reportFailure);
    }
    deliver(List.of(findings), printer, page -> EvaluationReport.addAnswers(findings, page));
  }

  private void evaluateMeetings(Path truth, Lineup lineup, ScorePrinter printer) {
    requireOutputs(Stream.concat(Stream.of(truth), meetings.stream()).toList());
    deliver(
        List.of(new LabelledMeetings(truth, meetings).run(lineup, byName, terminal::warn)),
        printer,
        page -> {});
  }

  /** Returns all that it takes to repeat this evaluation. */
  private List<String> provenance() {
    List<String> call =
        Objects.requireNonNull(command).commandLine().getParseResult().originalArgs();
    List<String> lines =
        new ArrayList<>(
            List.of(
                "harken " + String.join(" ", call),
                Main.version()
                    + (scenes == null && rttm == null ? ", seed " + corpus.seed() : "")));
    configs.forEach((name, configuration) -> lines.add(name + ": " + configuration));
    return lines;
  }

  private void requireOutputs(List<Path> inputs) {
    if (csv != null
        && report != null
        && csv.toAbsolutePath().normalize().equals(report.toAbsolutePath().normalize())) {
      throw new SettingException("--csv and --report both name " + csv + "; choose two files");
    }
    Stream.of(csv, report)
        .filter(Objects::nonNull)
        .forEach(
            output ->
                OutputFile.requireDistinct(
                    output, Stream.concat(inputs.stream(), pipeline.files().stream()).toList()));
  }

  private void reportFailure(String message) {
    failed.set(true);
    terminal.note("harken: " + message);
  }

  private void deliver(List<Findings> findings, ScorePrinter printer, Consumer<Page> illustrator) {
    printer.print(findings);
    if (csv != null) {
      OutcomeCsv.write(findings, csv);
    }
    if (report != null) {
      Page page = EvaluationReport.of(findings, provenance());
      illustrator.accept(page);
      page.write(report);
    }
  }
}
