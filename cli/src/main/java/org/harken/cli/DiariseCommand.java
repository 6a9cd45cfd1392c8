package org.harken.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import org.harken.Diariser;
import org.harken.Harken;
import org.harken.Locator;
import org.harken.Turn;
import org.harken.api.SettingException;
import org.harken.cli.input.HeadMotion;
import org.harken.cli.input.Recording;
import org.harken.cli.print.Format;
import org.harken.cli.print.Line;
import org.harken.cli.print.TurnPrinter;
import org.harken.io.audio.EarInput;
import org.harken.lab.report.Minutes;
import org.harken.lab.report.Page;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code harken diarise}. */
@Command(
    name = "diarise",
    aliases = "diarize",
    description = "Say who spoke when, and from where, in each file.")
final class DiariseCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      description = "Two-ear recordings, folders of them, or - for standard input.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text, json, csv, rttm or audacity.")
  private Format format = Format.TEXT;

  @Option(
      names = "--speakers",
      paramLabel = "N",
      description = "How many people there are, if that is known.")
  private @Nullable Integer speakers;

  @Option(
      names = "--extract",
      paramLabel = "OUT.wav",
      description = "Write each person's sound: OUT-ann.wav, OUT-speaker1.wav and so on.")
  private @Nullable Path extract;

  @Mixin private final RttmOptions rttm = new RttmOptions();
  @Mixin private final HearingOptions hearing = new HearingOptions();
  @Mixin private final InputOptions input;
  @Mixin private final PipelineOptions pipeline;

  /** A recording's turns, and its report if one is wanted. */
  private record Heard(List<Turn> turns, Optional<Page> page) {}

  /** What all recordings are heard with. */
  private record Hearer(Harken harken, HeadMotion head) {}

  DiariseCommand(Terminal terminal) {
    this.terminal = terminal;
    input = new InputOptions(terminal);
    pipeline = new PipelineOptions(terminal);
  }

  @Override
  public Integer call() {
    TurnPrinter.requireFits(format);
    List<Recording> recordings = input.recordings(paths);
    rttm.requireFits(format, recordings);
    if (recordings.size() > 1
        && (extract != null || format == Format.AUDACITY || hearing.report().isPresent())) {
      throw new SettingException(
          "--extract, --report and --format audacity take one recording; add --join if these are its parts");
    }
    if (extract != null && recordings.get(0).isLive()) {
      throw new SettingException(
          "--extract hears the recording twice, so it needs a file and not a pipe");
    }
    hearing.checkOutputs(extract, false, recordings, pipeline, terminal);
    HeadMotion head = hearing.head(/* live= */ false, terminal::warn);

    try (Harken harken = hearing.builder(pipeline).build()) {
      return diariseAll(new Hearer(harken, head), recordings);
    }
  }

  private int diariseAll(Hearer hearer, List<Recording> recordings) {
    // A wrong call is told once, and not for each file.
    try (Diariser trial = hearer.harken().diariser(hearer.harken().layout().sampleRate())) {
      Optional.ofNullable(speakers).ifPresent(trial::speakers);
    }
    TurnPrinter printer = new TurnPrinter(terminal.out(), format, hearer.head().turns());
    int status = 0;
    try (InOrder<Recording, Heard> results =
        new InOrder<>(
            recordings,
            pipeline.threads(),
            (recording, helpers) -> hear(hearer, recording, helpers))) {
      for (int i = 0; results.hasNext() && terminal.flush(); i++) {
        Recording recording = recordings.get(i);
        try {
          Heard heard = results.next();
          printer.print(recording.name(), rttm.id(recording), heard.turns());
          requireFreeFiles(recording, heard.turns());
          heard.page().ifPresent(page -> page.write(hearing.report().orElseThrow()));
          if (extract != null) {
            extractEach(extract, hearer, recording, heard.turns(), results.helpers());
          }
        } catch (CompletionException e) {
          status = Math.max(status, terminal.report(e));
        }
      }
    }
    return status;
  }

  private Heard hear(Hearer hearer, Recording recording, Optional<Executor> helpers) {
    try (EarInput ears = recording.open();
        Diariser diariser =
            hearer
                .harken()
                .diariser(ears.rate(), warning -> terminal.warn(recording.warning(warning)))) {
      Optional.ofNullable(speakers).ifPresent(diariser::speakers);
      helpers.ifPresent(diariser::spreadOver);
      Optional<Playback> playback =
          hearing.report().map(file -> new Playback(recording, ears.rate(), file));
      hearer
          .head()
          .hear(
              ears,
              (block, yaw) -> {
                diariser.push(block, yaw);
                playback.ifPresent(kept -> kept.push(block));
              },
              gap -> {
                diariser.skip(gap);
                playback.ifPresent(kept -> kept.skip(gap));
              },
              () -> true,
              terminal::warn);
      List<Turn> turns = diariser.finish();
      return new Heard(
          turns,
          playback.map(
              kept -> {
                Page page = new Page(recording.name());
                Line.codes(diariser.warnings(), ears.isCutShort())
                    .forEach(
                        code -> page.paragraph(LocateReport.explained(recording.name(), code)));
                new Minutes(turns, diariser.seconds()).addTo(page, kept.address());
                return page;
              }));
    }
  }

  /** The speakers' files have no names until now, and nothing is written unless all are free. */
  private void requireFreeFiles(Recording recording, List<Turn> turns) {
    if (extract != null) {
      Path pattern = extract;
      hearing.requireFree(
          turns.stream().map(turn -> SourceFiles.of(pattern, turn.speaker())).distinct().toList(),
          List.of(recording),
          pipeline);
    }
  }

  /**
   * The turns are known only at the end, so the recording is heard again. It has been warned of.
   */
  private void extractEach(
      Path pattern,
      Hearer hearer,
      Recording recording,
      List<Turn> turns,
      Optional<Executor> helpers) {
    try (EarInput ears = recording.open();
        SourceFiles files = new SourceFiles(pattern, ears.rate());
        Locator locator = hearer.harken().locator(ears.rate(), warning -> {})) {
      helpers.ifPresent(locator::spreadOver);
      locator.extractSpeakers(turns, files::open);
      hearer.head().hear(ears, locator::push, locator::skip, () -> true, warning -> {});
      locator.finish();
      files.commitAll();
    }
  }
}
