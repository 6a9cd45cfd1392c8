package org.harken.tracker;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One way to give each of some speakers a person, with nobody in two places.
 *
 * @param people one for each speaker. Where it is empty, that is someone not yet met.
 * @param logOdds against their all being so
 */
record Seating(List<Optional<Person>> people, double logOdds) {
  /** A speaker's less likely people are not tried. */
  private static final int MOST_TRIED = 3;

  /** Returns the likeliest, from each speaker's log odds of being each person. */
  static Seating best(List<Map<Person, Double>> odds) {
    return new Seating(List.of(), 0).completed(odds);
  }

  private Seating completed(List<Map<Person, Double>> odds) {
    if (people.size() == odds.size()) {
      return this;
    }
    Stream<Seating> known =
        odds.get(people.size()).entrySet().stream()
            .filter(each -> each.getValue() > 0 && !people.contains(Optional.of(each.getKey())))
            .sorted(Map.Entry.<Person, Double>comparingByValue().reversed())
            .limit(MOST_TRIED)
            .map(each -> with(Optional.of(each.getKey()), each.getValue()));
    return Stream.concat(known, Stream.of(with(Optional.empty(), 0)))
        .map(seating -> seating.completed(odds))
        .max(Comparator.comparingDouble(Seating::logOdds))
        .orElseThrow();
  }

  private Seating with(Optional<Person> next, double more) {
    return new Seating(Stream.concat(people.stream(), Stream.of(next)).toList(), logOdds + more);
  }
}
