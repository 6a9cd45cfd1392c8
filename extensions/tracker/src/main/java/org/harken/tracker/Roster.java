package org.harken.tracker;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.harken.api.Azimuth;
import org.harken.api.FusedStep;
import org.harken.api.Soundscape;
import org.harken.api.Voice;

/** Gives the tracks of one target to people, by their places at first and then by their voices. */
final class Roster {
  /** A source has sounded for about so many steps by the time that it is present. */
  private static final int STEPS_TO_NOTICE = 6;

  private static final int MOST_PEOPLE = 64;

  /** Nor has it sounded for longer than this, in seconds. */
  private static final double SECONDS_TO_NOTICE = 1.5;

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
        .map(track -> speakers.computeIfAbsent(track, key -> new Speaker(track, newcomer(track))))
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
        speakers.values().stream().filter(speaker -> isPassing(speaker.track, step)).toList();
    passing.forEach(speaker -> speaker.mingle(step.end()));
    present.stream()
        .filter(speaker -> !passing.contains(speaker))
        .forEach(speaker -> speaker.standAlone(rules));
    List<Speaker> arrivals =
        present.stream().filter(speaker -> speaker.heardUntil() < step.start()).toList();
    lately.forEach(
        each ->
            share(each, step, present, speaker -> voice.filter(any -> !passing.contains(speaker))));
    arrivals.forEach(speaker -> speaker.arrive(step, rules));
    for (Speaker speaker : speakers.values()) {
      if (step.start() - speaker.lastSpoke() > rules.of(Rule.PAUSE) && !present.contains(speaker)) {
        speaker.settle();
      }
    }
    present.forEach(speaker -> present.forEach(other -> speaker.meet(other, rules)));
    voice.ifPresent(known -> assign(present, known, step.end()));
  }

  /** Gives the speakers their parts of this step or an earlier one, unless they have had them. */
  private void share(
      FusedStep step,
      FusedStep now,
      List<Speaker> present,
      Function<Speaker, Optional<Voice>> voices) {
    if (step.equals(now) || present.stream().anyMatch(speaker -> isNew(step, speaker, now))) {
      List<Azimuth> places =
          present.stream().map(speaker -> speaker.track.place().plus(-step.yaw())).toList();
      List<Soundscape.Part> parts = step.soundscape().orElseThrow().parts(places);
      for (int i = 0; i < parts.size(); i++) {
        Speaker speaker = present.get(i);
        if (isNew(step, speaker, now)) {
          speaker.hear(step, parts.get(i), voices.apply(speaker), rules);
        }
      }
    }
  }

  /** A step that is a whole window needs none before it. */
  private static boolean isNew(FusedStep earlier, Speaker speaker, FusedStep now) {
    return earlier.end() > speaker.heardUntil()
        && (earlier.equals(now) || now.end() - earlier.start() < SECONDS_TO_NOTICE);
  }

  /** While one walks close by another, their sounds can't be told apart. */
  private boolean isPassing(Track own, FusedStep step) {
    return isLately(own, step.end())
        && speakers.keySet().stream()
            .filter(other -> !other.equals(own) && isLately(other, step.end()))
            .filter(other -> own.isRestless(rules) || other.isRestless(rules))
            .anyMatch(other -> own.mayHide(other, step, rules) || other.mayHide(own, step, rules));
  }

  private boolean isLately(Track track, double time) {
    return time - track.lastSeen() < rules.of(Rule.COASTING);
  }

  private void assign(List<Speaker> present, Voice voice, double time) {
    Continuity continuity = new Continuity(present, time, rules);
    List<Map<Person, Double>> odds =
        present.stream().map(speaker -> odds(speaker, continuity, voice)).toList();
    List<Optional<Person>> seated = Seating.best(odds).people();
    for (int i = 0; i < present.size(); i++) {
      Speaker speaker = present.get(i);
      boolean isBlank =
          speaker.person.print.seconds() == 0 && !seated.contains(Optional.of(speaker.person));
      Person person =
          seated.get(i).orElseGet(() -> isBlank ? speaker.person : newcomer(speaker.track));
      if (isBlank && !person.equals(speaker.person)) {
        corrections.put(speaker.person.id, person.id);
        people.remove(speaker.person);
      }
      speaker.person = person;
      people.remove(person);
      people.add(person);
    }
    speakers
        .values()
        .removeIf(other -> !present.contains(other) && seated.contains(Optional.of(other.person)));
  }

  private Map<Person, Double> odds(Speaker speaker, Continuity continuity, Voice voice) {
    Map<Person, Double> odds = new LinkedHashMap<>();
    for (Person person : people) {
      odds.put(
          person,
          continuity.logOdds(speaker, person)
              + voice.logLikelihoodRatio(speaker.recent(), person.print));
    }
    return odds;
  }

  private Person newcomer(Track track) {
    if (people.size() == MOST_PEOPLE) {
      people.remove(people.iterator().next());
    }
    Person person = new Person(++lastId, track);
    people.add(person);
    return person;
  }
}
