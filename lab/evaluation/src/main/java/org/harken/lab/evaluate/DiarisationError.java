package org.harken.lab.evaluate;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Doubles;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.harken.io.text.Segment;

/**
 * The errors of one recording's turns, as NIST's md-eval counts them with no collar: overlap
 * counts, and only the time from the first true turn to the last is scored. All are in seconds.
 *
 * @param spoken the true turns' time, each speaker's counted apart
 * @param missed where fewer speak than truly do
 * @param invented where more do
 * @param confused where the wrong ones do
 * @param miscount how many speakers too many or too few there are
 */
record DiarisationError(
    double spoken, double missed, double invented, double confused, int miscount) {
  private record Change(double time, Multiset<String> speakers, String speaker, boolean starts) {}

  /**
   * With {@code byName} a speaker must have the true name, and otherwise the best pairing counts.
   */
  static DiarisationError of(List<Segment> truth, List<Segment> found, boolean byName) {
    double first = truth.stream().mapToDouble(Segment::start).min().orElse(0);
    double last = truth.stream().mapToDouble(Segment::end).max().orElse(0);
    Multiset<String> speaking = HashMultiset.create();
    Multiset<String> said = HashMultiset.create();
    List<Change> changes =
        Stream.concat(changes(truth, speaking), changes(found, said))
            .sorted(Comparator.comparingDouble(Change::time))
            .toList();
    List<String> people = speakers(truth);
    List<String> names = speakers(found);
    int size = Math.max(people.size(), names.size());
    double[][] together = new double[size][size];
    double spoken = 0;
    double given = 0;
    double paired = 0;
    double time = first;
    for (Change change : changes) {
      double seconds = Doubles.constrainToRange(change.time(), first, last) - time;
      time += seconds;
      spoken += seconds * speaking.elementSet().size();
      given += seconds * said.elementSet().size();
      paired += seconds * Math.min(speaking.elementSet().size(), said.elementSet().size());
      for (String person : speaking.elementSet()) {
        for (String name : said.elementSet()) {
          together[people.indexOf(person)][names.indexOf(name)] +=
              byName && !name.equals(person) ? 0 : seconds;
        }
      }
      change
          .speakers()
          .setCount(
              change.speaker(),
              change.speakers().count(change.speaker()) + (change.starts() ? 1 : -1));
    }
    return new DiarisationError(
        spoken,
        spoken - paired,
        given - paired,
        paired - Assignment.bestSum(together),
        Math.abs(people.size() - names.size()));
  }

  private static Stream<Change> changes(List<Segment> segments, Multiset<String> speakers) {
    return segments.stream()
        .flatMap(
            each ->
                Stream.of(
                    new Change(each.start(), speakers, each.speaker(), true),
                    new Change(each.end(), speakers, each.speaker(), false)));
  }

  private static List<String> speakers(List<Segment> segments) {
    return segments.stream().map(Segment::speaker).distinct().toList();
  }

  Outcome asOutcome(Label label, String system) {
    double error = 100 * (missed + invented + confused) / spoken;
    return Outcome.unanswered(label, system, spoken, Optional.empty())
        .with(error)
        .with(
            Map.of(
                Measure.DIARISATION_ERROR, error,
                Measure.MISSED_SPEECH, 100 * missed / spoken,
                Measure.FALSE_SPEECH, 100 * invented / spoken,
                Measure.CONFUSED_SPEECH, 100 * confused / spoken,
                Measure.MISCOUNT, (double) miscount));
  }
}
