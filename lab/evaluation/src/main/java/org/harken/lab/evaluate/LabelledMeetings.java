package org.harken.lab.evaluate;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harken.api.HarkenException;
import org.harken.engine.chain.Chain;
import org.harken.io.FileNames;
import org.harken.io.audio.EarInput;
import org.harken.io.text.Rttm;
import org.harken.io.text.Segment;

/**
 * Scores a user's own meetings against their true turns in RTTM. Each recording is diarised by
 * every configuration, and a file of RTTM is scored as it is.
 */
public final class LabelledMeetings {
  private final Path reference;
  private final ListMultimap<String, Segment> truth;
  private final List<Path> files;

  /** Reads the true turns. They know a recording by its file's name without the ending. */
  public LabelledMeetings(Path reference, List<Path> files) {
    this.reference = reference;
    this.files = files;
    truth = read(reference);
    if (truth.values().stream().noneMatch(turn -> turn.end() > turn.start())) {
      throw new HarkenException(reference + " has no turns, so there is nothing to score");
    }
  }

  /** Scores the files. With {@code byName} a speaker must have the true name. */
  public Findings run(Lineup lineup, boolean byName, Consumer<String> warnings) {
    List<Outcome> outcomes =
        files.parallelStream()
            .flatMap(
                file ->
                    isRttm(file)
                        ? given(file, byName, warnings)
                        : heard(file, lineup, byName, warnings))
            .toList();
    List<String> systems = outcomes.stream().map(Outcome::system).distinct().toList();
    List<String> compared =
        files.stream().anyMatch(LabelledMeetings::isRttm) ? systems : lineup.compared();
    return new Findings(
        "meetings",
        "The turns of " + reference,
        Procedure.DIARISE.measures(),
        List.of(Factor.TARGET),
        systems,
        compared,
        outcomes);
  }

  private static ListMultimap<String, Segment> read(Path file) {
    ListMultimap<String, Segment> turns =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    Rttm.read(file).forEach(turns::putAll);
    return turns;
  }

  private static boolean isRttm(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".rttm");
  }

  private Stream<Outcome> given(Path file, boolean byName, Consumer<String> warnings) {
    ListMultimap<String, Segment> found = read(file);
    Sets.difference(found.keySet(), truth.keySet())
        .forEach(
            id ->
                warnings.accept(
                    "%s has turns of '%s', which %s lacks; they are left out. If it is one recording, give diarise the same name with --id"
                        .formatted(file, id, reference)));
    Sets.difference(truth.keySet(), found.keySet())
        .forEach(
            id ->
                warnings.accept(
                    "%s has no turns of '%s', so all of those count as missed"
                        .formatted(file, id)));
    return truth.keySet().stream()
        .flatMap(id -> scored(id, file, file.toString(), found.get(id), byName));
  }

  private Stream<Outcome> heard(
      Path file, Lineup lineup, boolean byName, Consumer<String> warnings) {
    String id = Rttm.field(FileNames.stem(file.toString()));
    if (!truth.containsKey(id)) {
      throw new HarkenException(
          "%s has no turns of '%s', the name of %s; it has those of: %s"
              .formatted(reference, id, file, String.join(", ", truth.keySet())));
    }
    return lineup.systems().stream()
        .filter(system -> lineup.compared().contains(system.name()))
        .flatMap(
            system ->
                scored(id, file, system.name(), turns(file, system.chain(), warnings), byName));
  }

  private static List<Segment> turns(Path file, Chain chain, Consumer<String> warnings) {
    try (EarInput input = EarInput.open(file, warnings)) {
      return Diarising.turns(
          chain,
          input.rate(),
          warning -> warnings.accept(file + ": " + warning),
          engine -> input.play(block -> engine.push(block, 0), engine::skip));
    }
  }

  private Stream<Outcome> scored(
      String id, Path file, String system, List<Segment> found, boolean byName) {
    Label label =
        new Label(
            List.copyOf(truth.keySet()).indexOf(id) + 1,
            "meetings",
            id,
            file.toString(),
            "",
            "",
            OptionalInt.empty(),
            List.of());
    return Stream.of(DiarisationError.of(truth.get(id), found, byName))
        .filter(error -> error.spoken() > 0)
        .map(error -> error.asOutcome(label, system));
  }
}
