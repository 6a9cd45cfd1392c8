package org.harken.engine.diarisation;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.harken.api.Voice;
import org.harken.api.VoicePrint;

/**
 * Gives people the names of enrolled voices, and the others a number in the order of their first
 * words.
 */
final class Naming {
  private record Likeness(Group person, String name, double evidence) {}

  private Naming() {}

  /**
   * Two who are taken for one known person are that person, unless when and where they spoke says
   * not.
   */
  static Map<Group, String> of(List<Group> people, Map<String, VoicePrint> known, Voice voice) {
    List<Likeness> likenesses = new ArrayList<>();
    for (Group person : people) {
      known.forEach(
          (name, print) ->
              likenesses.add(
                  new Likeness(person, name, voice.logLikelihoodRatio(person.print(), print))));
    }
    likenesses.sort(Comparator.comparingDouble(Likeness::evidence).reversed());
    Map<Group, String> names = new LinkedHashMap<>();
    for (Likeness likeness : likenesses) {
      double against =
          Maps.filterValues(names, likeness.name()::equals).keySet().stream()
              .mapToDouble(namesake -> Math.min(0, namesake.oddsByPlace(likeness.person())))
              .sum();
      if (likeness.evidence() + against > 0) {
        names.putIfAbsent(likeness.person(), likeness.name());
      }
    }
    Iterator<String> free =
        Stream.iterate(1, n -> n + 1)
            .map(n -> "speaker" + n)
            .filter(name -> !known.containsKey(name))
            .iterator();
    people.forEach(person -> names.computeIfAbsent(person, key -> free.next()));
    return names;
  }
}
