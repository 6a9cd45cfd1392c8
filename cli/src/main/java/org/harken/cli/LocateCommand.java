package org.harken.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.harken.Harken;
import org.harken.Locator;
import org.harken.Observation;
import org.harken.api.SettingException;
import org.harken.cli.input.HeadMotion;
import org.harken.cli.input.Recording;
import org.harken.cli.print.AnswerPrinter;
import org.harken.cli.print.Format;
import org.harken.cli.print.Line;
import org.harken.io.audio.EarInput;
import org.harken.io.audio.WavWriter;
import org.harken.lab.report.Html;
import org.harken.lab.report.Portrait;
import org.harken.lab.report.Timeline;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code harken locate}. */
@Command(name = "locate", description = "Say where the target is in each file.")
final class LocateCommand implements Callable<Integer> {

  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      description = "Two-ear recordings, folders of them, or - for standard input.")
  private List<Path> paths = new ArrayList<>();

  @Option(names = "--format", paramLabel = "FORMAT", description = "text, json or csv.")
  private Format format = Format.TEXT;

  @Option(
      names = "--extract",
      paramLabel = "OUT.wav",
      description =
          "Write the sound of the source that the answer names. With --all, OUT-1.wav and so on.")
  private @Nullable Path extract;

  @Mixin private final ListeningOptions listening = new ListeningOptions();
  @Mixin private final InputOptions input;
  @Mixin private final PipelineOptions pipeline;

  /** A recording's answers, and a picture of each target if the report has room. */
  private record Heard(List<Line> answers, List<Html> portraits) {}

  LocateCommand(Terminal terminal) {
    this.terminal = terminal;
    input = new InputOptions(terminal);
    pipeline = new PipelineOptions(terminal);
  }

  @Override
  public Integer call() {
    List<Recording> recordings = input.recordings(paths);
    listening.hearing.checkOutputs(extract, listening.all(), recordings, pipeline, terminal);
    HeadMotion head = listening.hearing.head(/* live= */ false, terminal::warn);
    try (Harken harken = listening.builder(pipeline, listening.all()).build()) {
      if (extract != null && recordings.size() * harken.targets().size() > 1) {
        throw new SettingException("--extract takes one recording and one target");
      }
      return locateAll(
          new Listener(harken, head, listening.all(), listening.hearing.hasVoices(), terminal),
          recordings);
    }
  }

  private int locateAll(Listener listener, List<Recording> recordings) {

    AnswerPrinter printer = listener.printer(format, "file");
    Optional<LocateReport> report =
        listening
            .hearing
            .report()
            .map(file -> new LocateReport(file, recordings, listener.fields(false)));

    int status = 0;
    try (InOrder<Recording, Heard> results =
        new InOrder<>(
            recordings,
            pipeline.threads(),
            (recording, helpers) ->
                hear(
                    listener,
                    recording,
                    helpers,
                    report.isPresent() && report.get().draws(recording)))) {
      for (int i = 0; results.hasNext() && terminal.flush(); i++) {
        String name = recordings.get(i).name();
        try {
          Heard heard = results.next();
          heard.answers().forEach(answer -> printer.print(name, answer));
          report.ifPresent(page -> page.add(name, heard.answers(), heard.portraits()));
        } catch (CompletionException e) {
          status = Math.max(status, terminal.report(e));
          printer.printFailure(name, Failure.of(e).message());
          report.ifPresent(page -> page.addFailure(name, Failure.of(e).message()));
        }
      }
    }

    report.ifPresent(LocateReport::write);
    return status;
  }

  private Heard hear(
      Listener listener, Recording recording, Optional<Executor> helpers, boolean drawn) {
    Map<String, Timeline> timelines = drawn ? listener.timelines() : Map.of();
    Consumer<Observation> draw =
        seen ->
            Optional.ofNullable(timelines.get(seen.answer().target()))
                .ifPresent(timeline -> timeline.add(seen));
    Consumer<Locator> prepare =
        locator -> {
          helpers.ifPresent(locator::spreadOver);
          locator.observe(draw);
        };
    List<Line> answers;
    try (EarInput ears = recording.open()) {
      answers =
          extract == null
              ? listener.locate(recording, ears, prepare)
              : listener.all()
                  ? extractEach(extract, listener, recording, ears, prepare)
                  : extractTo(extract, listener, recording, ears, prepare);
    }
    List<Html> portraits = new ArrayList<>();
    timelines.forEach(
        (target, timeline) ->
            portraits.add(
                portrait(
                    timeline,
                    answers.stream()
                        .filter(line -> line.answer().target().equals(target))
                        .toList())));
    return new Heard(answers, portraits);
  }

  /** All the sources of one target share a picture. */
  private static Html portrait(Timeline timeline, List<Line> lines) {
    Line first = lines.get(0);
    return first.source().isEmpty()
        ? Portrait.located(timeline, first.name(), first.answer())
        : Portrait.company(timeline, lines.stream().map(Listener::labelled).toList());
  }

  private List<Line> extractEach(
      Path pattern,
      Listener listener,
      Recording recording,
      EarInput ears,
      Consumer<Locator> prepare) {
    try (SourceFiles files = new SourceFiles(pattern, ears.rate())) {
      List<Line> lines =
          listener.locate(
              recording,
              ears,
              locator -> {
                prepare.accept(locator);
                locator.extractSources(source -> files.open(String.valueOf(source)));
              });
      List<Path> stale = new ArrayList<>(SourceFiles.existing(pattern));
      lines.forEach(
          line ->
              line.source()
                  .ifPresent(source -> stale.remove(files.commit(String.valueOf(source)))));
      stale.forEach(
          file -> terminal.warn(file + " was there before, and is no source of this recording"));
      return lines;
    }
  }

  private static List<Line> extractTo(
      Path file, Listener listener, Recording recording, EarInput ears, Consumer<Locator> prepare) {
    try (WavWriter wav = new WavWriter(file, ears.rate())) {
      List<Line> answers =
          listener.locate(
              recording,
              ears,
              locator -> {
                prepare.accept(locator);
                locator.extract(wav::append);
              });
      wav.commit();
      return answers;
    }
  }
}
