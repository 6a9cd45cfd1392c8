package org.harken.tracker;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.harken.api.Azimuth;
import org.harken.api.FusedStep;
import org.harken.api.Soundscape;
import org.harken.api.Voice;

/** Gives the tracks of one target to people, by their places at first and then by their voices. */
final class Roster {
  /** A source has sounded for about so many steps by the time that it is present. */
  private static final int STEPS_TO_NOTICE = 6;

  private static final int MOST_PEOPLE = 64;

  /** A track that was seen this many seconds ago may still be there. */
  private static final double LATELY_SECONDS = 1.5;

  /** What a track and a person are worth together. With no person it is one not yet met. */
  private record Pairing(Speaker speaker, Optional<Person> person, double logOdds) {}

  private final Rules rules;
  private final Map<Track, Speaker> speakers = new LinkedHashMap<>();

  /** The one heard last comes last. */
  private final Set<Person> people = new LinkedHashSet<>();

  private final Deque<FusedStep> lately = new ArrayDeque<>();
  private final Map<Integer, Integer> corrections = new HashMap<>();
  private int lastId;

  Roster(Rules rules) {
    this.rules = rules;
  }

  /** Returns the speaker of each track that is present, taken for a person of its own at first. */
  List<Speaker> of(List<Track> present, List<Track> all) {
    corrections.clear();
    speakers.values().stream()
        .filter(speaker -> !all.contains(speaker.track))
        .forEach(Speaker::settle);
    speakers.keySet().retainAll(all);
    return present.stream()
        .map(track -> speakers.computeIfAbsent(track, key -> new Speaker(track, newcomer())))
        .toList();
  }

  /** Returns every speaker that it remembers. */
  Collection<Speaker> speakers() {
    return speakers.values();
  }

  /** Returns the newcomers of this step who turned out to be earlier people. */
  Map<Integer, Integer> corrections() {
    return corrections;
  }

  /**
   * Lets each speaker hear a step, and a new one the few before.
   *
   * @param voice to tell them apart with, unless only their turns are wanted
   */
  void hear(FusedStep step, List<Speaker> present, Optional<Voice> voice) {
    lately.addLast(step);
    if (lately.size() > STEPS_TO_NOTICE) {
      lately.removeFirst();
    }
    List<Speaker> passing =
        present.stream().filter(speaker -> isPassing(speaker, step.end())).toList();
    for (Speaker speaker : passing) {
      speaker.settle();
      speaker.hasMingled = true;
    }
    for (FusedStep each : lately) {
      if (each.equals(step) || present.stream().anyMatch(speaker -> isNew(each, speaker, step))) {
        List<Azimuth> places =
            present.stream().map(speaker -> speaker.track.place().plus(-each.yaw())).toList();
        List<Soundscape.Part> parts = each.soundscape().orElseThrow().parts(places);
        for (int i = 0; i < parts.size(); i++) {
          Speaker speaker = present.get(i);
          if (isNew(each, speaker, step)) {
            speaker.hear(
                each, parts.get(i), voice.filter(any -> !passing.contains(speaker)), rules);
          }
        }
      }
    }
    for (Speaker speaker : speakers.values()) {
      if (step.start() - speaker.lastSpoke() > rules.of(Rule.PAUSE) && !present.contains(speaker)) {
        speaker.settle();
      }
    }
    voice.ifPresent(known -> assign(present, known));
  }

  /** A step that is a whole window needs none before it. */
  private static boolean isNew(FusedStep earlier, Speaker speaker, FusedStep now) {
    return earlier.end() > speaker.heardUntil()
        && (earlier.equals(now) || now.end() - earlier.start() < LATELY_SECONDS);
  }

  /** While one walks close by another, their sounds can't be told apart. */
  private boolean isPassing(Speaker speaker, double time) {
    Track own = speaker.track;
    return speakers.keySet().stream()
        .filter(other -> !other.equals(own) && time - other.lastSeen() < LATELY_SECONDS)
        .filter(other -> own.isWalking(rules) || other.isWalking(rules))
        .anyMatch(other -> other.place().isWithin(rules.of(Rule.GATE), own.place()));
  }

  /** The likeliest pairings are made first, and nobody is in two places. */
  private void assign(List<Speaker> present, Voice voice) {
    List<Pairing> pairings = new ArrayList<>();
    for (Speaker speaker : present) {
      pairings.add(new Pairing(speaker, Optional.empty(), 0));
      for (Person person : people) {
        pairings.add(new Pairing(speaker, Optional.of(person), logOdds(speaker, person, voice)));
      }
    }
    pairings.sort(Comparator.comparingDouble(Pairing::logOdds).reversed());
    Map<Speaker, Person> made = new LinkedHashMap<>();
    for (Pairing pairing : pairings) {
      if (!made.containsKey(pairing.speaker())
          && pairing.person().filter(made::containsValue).isEmpty()) {
        made.put(pairing.speaker(), pairing.person().orElseGet(this::newcomer));
      }
    }
    made.forEach(this::seat);
    speakers
        .values()
        .removeIf(other -> !made.containsKey(other) && made.containsValue(other.person));
  }

  /** Against the odds that the speaker is someone not yet met. */
  private double logOdds(Speaker speaker, Person person, Voice voice) {
    double evidence = voice.logLikelihoodRatio(speaker.recent(), person.print);
    if (!person.equals(speaker.person)) {
      return person.print.seconds() == 0
          ? Double.NEGATIVE_INFINITY
          : evidence - rules.of(Rule.NEWCOMER);
    }
    // A newcomer's own person is only that chance, and must win a tie with it.
    return person.print.seconds() == 0
        ? Double.MIN_NORMAL
        : evidence + rules.of(speaker.hasMingled ? Rule.SAME_PATH : Rule.SAME_SEAT);
  }

  private void seat(Speaker speaker, Person person) {
    if (!person.equals(speaker.person) && speaker.person.print.seconds() == 0) {
      corrections.put(speaker.person.id, person.id);
      people.remove(speaker.person);
    }
    speaker.person = person;
    people.remove(person);
    people.add(person);
  }

  private Person newcomer() {
    if (people.size() == MOST_PEOPLE) {
      people.remove(people.iterator().next());
    }
    Person person = new Person(++lastId);
    people.add(person);
    return person;
  }
}
