package org.harken.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harken.api.HarkenException;
import org.harken.api.SettingException;
import org.harken.lab.evaluate.Condition;
import org.harken.lab.evaluate.Corpus;
import org.harken.lab.evaluate.Experiment;
import org.harken.lab.evaluate.Lineup;
import org.harken.lab.evaluate.Sampling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which scenes {@code evaluate} makes from a corpus. */
final class CorpusOptions {
  /** Lists the conditions for the help. */
  static final class ConditionNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of(Condition.values()).map(Condition::toString).iterator();
    }
  }

  private static final String ALL = "all";

  private final Terminal terminal;

  @Option(
      names = "--corpus",
      paramLabel = "DIR",
      description = "A folder of targets/, maskers/ and rooms/ to make scenes from.")
  private @Nullable Path folder;

  @Option(
      names = "--condition",
      paramLabel = "NAME",
      split = ",",
      completionCandidates = ConditionNames.class,
      description = "${COMPLETION-CANDIDATES}, or all; may be repeated. Default: paper.")
  private List<String> conditions = new ArrayList<>();

  @Option(
      names = "--room",
      paramLabel = "NAME-or-PATH",
      description = "May be repeated. Default: surrey-a to surrey-d, or else all in rooms/.")
  private List<String> rooms = new ArrayList<>();

  @Option(
      names = "--head",
      paramLabel = "SOFA",
      description = "A head left out of training. Default: heads/sonicom-2.sofa in the corpus.")
  private @Nullable Path head;

  @Option(
      names = "--sample",
      paramLabel = "N",
      description = "Scenes for each condition. Default: 48 to 3200, by the condition.")
  private @Nullable Integer sample;

  @Option(
      names = "--full",
      description = "Play every sentence from every direction. This takes hours.")
  private boolean full;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "Play only the first S seconds of each sentence. Default: all of it.")
  private @Nullable Double seconds;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  private @Nullable Long seed;

  CorpusOptions(Terminal terminal) {
    this.terminal = terminal;
  }

  Path requireFolder() {
    if (folder == null) {
      throw new SettingException(
          "evaluate needs --corpus DIR, --scenes CSV or --rttm TRUE.rttm; see 'harken evaluate --help'");
    }
    return folder;
  }

  long seed() {
    return Objects.requireNonNullElse(seed, 1L);
  }

  void requireUnused(String option) {
    if (full
        || !conditions.isEmpty()
        || !rooms.isEmpty()
        || Stream.of(folder, head, sample, seconds, seed).anyMatch(Objects::nonNull)) {
      throw new SettingException(
          option
              + " scores recordings as they are; leave out --corpus, --condition, --room, --head, --sample, --full, --seconds and --seed");
    }
  }

  /** A condition that the corpus can't supply is an error, unless all were asked for. */
  Experiment experiment(Lineup lineup) {
    if (full && sample != null) {
      throw new SettingException("--full and --sample contradict each other; give one");
    }
    Sampling sampling =
        new Sampling(
            sample == null ? OptionalInt.empty() : OptionalInt.of(sample),
            full,
            seed(),
            seconds == null ? OptionalDouble.empty() : OptionalDouble.of(seconds));
    List<Condition> chosen = chosen();
    Corpus corpus =
        new Corpus(
            requireFolder(), rooms, Optional.ofNullable(head), lineup.rate(), terminal::warn);
    Consumer<String> refuse =
        message -> {
          throw new HarkenException(message);
        };
    return new Experiment(
        corpus, lineup, chosen, sampling, conditions.contains(ALL) ? terminal::warn : refuse);
  }

  private List<Condition> chosen() {
    return conditions.isEmpty()
        ? List.of(Condition.PAPER)
        : conditions.stream()
            .flatMap(
                name ->
                    name.equals(ALL)
                        ? Stream.of(Condition.values())
                        : Stream.of(Condition.named(name)))
            .distinct()
            .toList();
  }
}
