package org.harken.lab.evaluate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harken.api.Azimuth;
import org.harken.api.HarkenException;
import org.harken.api.SettingException;
import org.harken.io.audio.EarInput;
import org.harken.io.text.Row;
import org.harken.io.text.Table;

/** Scores a lineup on a user's own recordings, listed as {@code file,azimuth[,target]}. */
public final class LabelledScenes {
  private static final String FILE = "file";
  private static final String AZIMUTH = "azimuth";
  private static final String TARGET = "target";

  /** In place of an azimuth, says that the target is not in the recording. */
  private static final String ABSENT = "absent";

  private record Job(
      Row row, Label label, Optional<Azimuth> truth, List<SystemUnderTest.Entry> entries) {}

  private final Path list;
  private final List<Row> rows;
  private final Lineup lineup;
  private final Consumer<String> warnings;

  /** Reads the list. Its paths start from its own folder. */
  public LabelledScenes(Path list, Lineup lineup, Consumer<String> warnings) {
    this.list = list;
    this.lineup = lineup;
    this.warnings = warnings;
    if (lineup.systems().stream().anyMatch(each -> each.sources().hasSeveralTargets())) {
      throw new SettingException(
          "a recording is scored for one target; name each row's in a column 'target' of " + list);
    }
    // A wrong --target is a wrong call, not a fault of every row.
    lineup.systems().forEach(each -> each.enter(each.sources().usualTarget()));
    rows = Table.read(list, List.of(FILE, AZIMUTH), List.of(TARGET));
  }

  /** Returns the number of recordings. */
  public int size() {
    return rows.size();
  }

  /** Returns the list and the files that it names. */
  public List<Path> inputs() {
    return Stream.concat(
            Stream.of(list),
            rows.stream().flatMap(row -> attempt(() -> row.path(FILE), failure -> {})))
        .toList();
  }

  /**
   * Scores the recordings, in a parallel stream.
   *
   * @param failures is told of each row that can't be scored; the others still are
   */
  public Findings run(Runnable progress, Consumer<String> failures) {
    List<Job> jobs = rows.stream().flatMap(row -> attempt(() -> job(row), failures)).toList();
    IntStream.range(jobs.size(), rows.size()).forEach(refused -> progress.run());
    List<Outcome> outcomes =
        jobs.parallelStream()
            .flatMap(
                job -> {
                  Stream<List<Outcome>> scored =
                      attempt(() -> inRow(job.row(), () -> score(job)), failures);
                  progress.run();
                  return scored.flatMap(List::stream);
                })
            .toList();
    List<Measure> measures = new ArrayList<>(Procedure.LOCATE.measures());
    measures.addAll(List.of(Measure.GROSS_ERROR, Measure.FALSE_PRESENCE));
    return new Findings(
        "scenes",
        "The recordings of " + list,
        measures,
        List.of(Factor.TARGET),
        lineup.names(),
        lineup.compared(),
        outcomes);
  }

  private Job job(Row row) {
    Optional<Azimuth> truth = truth(row);
    Optional<String> target =
        row.optional(TARGET)
            .map(
                name ->
                    Files.isRegularFile(row.path(TARGET))
                        ? row.path(TARGET).toAbsolutePath().toString()
                        : name);
    List<SystemUnderTest.Entry> entries =
        inRow(
            row,
            () ->
                lineup.systems().stream()
                    .flatMap(
                        system ->
                            system.enter(target.orElseGet(system.sources()::usualTarget)).stream())
                    .toList());
    String sought = row.optional(TARGET).orElseGet(lineup.systems().get(0).sources()::usualTarget);
    return new Job(
        row,
        new Label(
            row.line(),
            truth.isPresent() ? "present" : ABSENT,
            sought,
            row.text(FILE),
            "",
            "",
            OptionalInt.empty(),
            List.of()),
        truth,
        entries);
  }

  private static Optional<Azimuth> truth(Row row) {
    if (row.text(AZIMUTH).equalsIgnoreCase(ABSENT)) {
      return Optional.empty();
    }
    try {
      return Optional.of(new Azimuth(row.number(AZIMUTH)));
    } catch (HarkenException e) {
      throw new HarkenException(e.getMessage() + " (or 'absent', if the target is not there)", e);
    }
  }

  private List<Outcome> score(Job job) {
    Path file = job.row().path(FILE);
    try (EarInput input = EarInput.open(file, warnings);
        SharedEngines shared =
            new SharedEngines(
                job.entries(),
                false,
                input.rate(),
                warning -> warnings.accept(file + ": " + warning),
                result -> {})) {
      input.play(shared::push, shared::skip);
      return shared.finish().stream()
          .map(answers -> Outcome.of(job.label(), job.truth(), answers.main()))
          .toList();
    }
  }

  /** Puts the list's name and line before any failure. */
  private static <T> T inRow(Row row, Supplier<T> work) {
    try {
      return work.get();
    } catch (HarkenException e) {
      throw row.error(String.valueOf(e.getMessage()));
    }
  }

  private static <T> Stream<T> attempt(Supplier<T> work, Consumer<String> failures) {
    try {
      return Stream.of(work.get());
    } catch (HarkenException e) {
      failures.accept(String.valueOf(e.getMessage()));
      return Stream.empty();
    }
  }
}
