package org.harken.lab.evaluate;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.harken.Source;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.engine.extract.EachSource;
import org.harken.engine.stream.Answer;
import org.harken.engine.stream.Answers;

/** Scores what {@code --all} makes of several talkers. */
final class SeveralSources {
  private static final double FOUND_DEGREES = 10;

  /**
   * A turn is scored from so long after its start, when the talker before should have been let go.
   */
  private static final double LET_GO_SECONDS = 1.5;

  private static final double SETTLED_SECONDS = 3;

  private record Source(int number, Answer answer) {
    static List<Source> all(Answers answers) {
      return answers.sources().entrySet().stream()
          .map(each -> new Source(each.getKey(), each.getValue()))
          .toList();
    }
  }

  private SeveralSources() {}

  /** Returns an outcome for each talker, and one for each source that is none of them. */
  static List<Outcome> count(Recording recording, SystemUnderTest.Entry entry) {
    List<Source> left =
        new ArrayList<>(
            Source.all(SharedEngines.locate(recording, List.of(entry), true, result -> {}).get(0)));
    List<Outcome> outcomes = new ArrayList<>();
    for (Voice voice : recording.voices()) {
      Optional<Source> found = nearest(left, voice.at(0));
      found.ifPresent(left::remove);
      outcomes.add(outcome(recording, entry, Optional.of(voice.at(0)), found));
    }
    left.forEach(
        source -> outcomes.add(outcome(recording, entry, Optional.empty(), Optional.of(source))));
    return outcomes;
  }

  /**
   * Returns for each talker the dB that its own file gains over the others. A missed one gains
   * none.
   */
  static List<Outcome> separate(Recording recording, SystemUnderTest.Entry entry) {
    ListMultimap<Integer, Ears> sound = ArrayListMultimap.create();
    List<Source> sources =
        Source.all(Extracting.extract(recording, entry, new EachSource(), sound));
    List<Outcome> outcomes = new ArrayList<>();
    for (Voice voice : recording.voices()) {
      Optional<Source> found = nearest(sources, voice.at(0));
      Ears output =
          found
              .map(source -> sound.get(source.number()))
              .filter(blocks -> !blocks.isEmpty())
              .map(Extracting::joined)
              .orElse(recording.mixture());
      outcomes.add(
          Extracting.scored(
              outcome(recording, entry, Optional.of(voice.at(0)), found),
              output,
              voice.sound(),
              recording));
    }
    return outcomes;
  }

  /**
   * Returns an outcome for each turn, with 1 if it was not given the source that its talker usually
   * has.
   */
  static List<Outcome> turns(Recording recording, SystemUnderTest.Entry entry) {
    List<Answers> steps = SharedEngines.track(recording, List.of(entry), true).get(0);
    List<Outcome> outcomes = new ArrayList<>();
    Set<Integer> taken = new HashSet<>(Set.of(0));
    for (Voice voice : recording.voices()) {
      List<Integer> given = sourcesOfTurns(voice, steps, recording);
      int usual = commonest(given.stream().filter(number -> !taken.contains(number)).toList());
      taken.add(usual);
      Outcome turn = outcome(recording, entry, Optional.of(voice.at(0)), Optional.empty());
      given.forEach(number -> outcomes.add(turn.with(number != 0 && number == usual ? 0 : 1)));
    }
    return outcomes;
  }

  /**
   * Returns an outcome for each step in which a talker speaks, with 1 if it was found as another
   * source than at first.
   */
  static List<Outcome> paths(Recording recording, SystemUnderTest.Entry entry) {
    List<Answers> steps = SharedEngines.track(recording, List.of(entry), true).get(0);
    List<Outcome> outcomes = new ArrayList<>();
    for (Voice voice : recording.voices()) {
      int first = 0;
      for (Answers step : steps) {
        double time = step.main().time();
        if (!voice.speaks(time, recording.rate())) {
          continue;
        }
        Azimuth truth = voice.at(time);
        Optional<Source> found = nearest(Source.all(step), truth);
        int number = found.map(Source::number).orElse(0);
        first = first == 0 ? number : first;
        boolean isAfter = time >= Talkers.CROSSED_AT + SETTLED_SECONDS;
        Outcome outcome =
            outcome(
                recording.inRow(isAfter ? "from 3 s after" : "until then"),
                entry,
                Optional.of(truth),
                found);
        outcomes.add(number == 0 ? outcome : outcome.with(number == first ? 0 : 1));
      }
    }
    return outcomes;
  }

  /** A turn's source is the one most often present once the talker before has been let go. */
  private static List<Integer> sourcesOfTurns(
      Voice voice, List<Answers> steps, Recording recording) {
    List<List<Integer>> turns = new ArrayList<>();
    double start = 0;
    boolean hasFloor = false;
    for (Answers step : steps) {
      double time = step.main().time();
      if (voice.speaks(time, recording.rate())) {
        if (!hasFloor) {
          turns.add(new ArrayList<>());
          start = time;
        }
        hasFloor = true;
        for (Source source :
            time - start >= LET_GO_SECONDS ? Source.all(step) : List.<Source>of()) {
          turns.get(turns.size() - 1).add(source.number());
        }
        if (time - start >= LET_GO_SECONDS && Source.all(step).isEmpty()) {
          turns.get(turns.size() - 1).add(0);
        }
      } else if (recording.voices().stream()
          .anyMatch(other -> other.speaks(time, recording.rate()))) {
        hasFloor = false;
      }
    }
    return turns.stream().filter(turn -> !turn.isEmpty()).map(SeveralSources::commonest).toList();
  }

  private static int commonest(List<Integer> numbers) {
    return numbers.stream()
        .max(Comparator.comparingInt(number -> Collections.frequency(numbers, number)))
        .orElse(0);
  }

  private static Optional<Source> nearest(List<Source> sources, Azimuth truth) {
    ToDoubleFunction<Source> miss =
        source -> source.answer().roomAzimuth().orElseThrow().distanceTo(truth);
    return sources.stream()
        .filter(source -> miss.applyAsDouble(source) < FOUND_DEGREES + 0.01)
        .min(Comparator.comparingDouble(miss));
  }

  private static Outcome outcome(
      Recording recording,
      SystemUnderTest.Entry entry,
      Optional<Azimuth> truth,
      Optional<Source> found) {
    return found
        .map(source -> Outcome.of(recording.label(), truth, source.answer()))
        .orElseGet(() -> Outcome.unanswered(recording, entry.name(), truth));
  }
}
