package org.harken.tracker;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.harken.api.Belief;
import org.harken.api.FusedStep;
import org.harken.api.Soundscape;
import org.harken.api.SourceModel;
import org.harken.api.SourceTracker;
import org.harken.api.Talker;
import org.harken.api.Tracks;
import org.harken.api.Voice;

/** Tracks one target of one stream: peaks to tracks, tracks to people, and one to follow. */
final class NearestTracker implements SourceTracker {
  private final Rules rules;
  private final Association association;
  private final Roster roster;
  private final Attention attention;
  private boolean heard;

  NearestTracker(Rules rules) {
    this.rules = rules;
    association = new Association(rules);
    roster = new Roster(rules);
    attention = new Attention(rules);
  }

  @Override
  public Tracks next(FusedStep step) {
    heard = rules.isPresent(step.belief(), !heard);
    List<Detection> detections = Detection.all(step, rules);
    List<Association.Match> sources = association.next(step, detections);
    List<Speaker> speakers =
        roster.of(sources.stream().map(Association.Match::track).toList(), association.tracks());
    Optional<Soundscape> sound =
        step.soundscape().filter(own -> needsVoices(own) || rules.followsNewest);
    Optional<Voice> voice =
        sound.filter(own -> needsVoices(own) && isSpeech(step)).flatMap(Soundscape::voice);
    sound.ifPresent(own -> roster.hear(step, speakers, voice));
    Optional<Recognition> recognition = sound.map(own -> new Recognition(own, rules));
    Optional<Track> followed = attention.next(sources, speakers);

    Belief whole = judged(step.belief(), List.of(step));
    // An enrolled voice is in one place, and a step that is judged afresh follows nobody.
    boolean chooses =
        (step.holdSeconds() > 0 || rules.followsNewest) && step.kind() != SourceModel.Kind.SPEECH;
    Belief answer = whole;
    List<Detection> all = sources.stream().map(Association.Match::detection).toList();
    Map<Speaker, Belief> beliefs = new LinkedHashMap<>();
    for (int i = 0; i < speakers.size(); i++) {
      Speaker speaker = speakers.get(i);
      Detection own = all.get(i);
      Belief part = own.partOf(step.belief(), all, rules.of(Rule.SEPARATION));
      // A lone person must not be shown at the place of a newcomer who does not count yet.
      Belief shown =
          own.holdsAnswer() || all.size() > 1 || voice.isEmpty()
              ? part
              : own.partOf(step.belief(), detections, rules.of(Rule.SEPARATION));
      double fused = shown.presence();
      double chance = recognition.map(known -> known.chanceOfTarget(speaker, fused)).orElse(fused);
      if (chance >= rules.of(Rule.PRESENCE) * fused) {
        beliefs.put(speaker, new Belief(shown.probabilities(), chance));
      }
      answer = chooses && followed.equals(Optional.of(speaker.track)) ? part : answer;
    }
    Map<Integer, Belief> byId = new LinkedHashMap<>();
    beliefs.forEach((speaker, belief) -> byId.put(speaker.person.id, belief));
    return new Tracks(heard && rules.isPresent(whole, false), answer, byId)
        .withTalkers(recognition.map(known -> talkers(beliefs.keySet(), known)).orElse(Map.of()))
        .withCorrections(roster.corrections());
  }

  private static boolean needsVoices(Soundscape sound) {
    return sound.showsSources() || sound.target().isPresent();
  }

  private static boolean isSpeech(FusedStep step) {
    return step.kind() == SourceModel.Kind.SPEECH || step.kind() == SourceModel.Kind.ANY_SPEECH;
  }

  /** A source that is left under a person as the target is that person. */
  private static Map<Integer, Talker> talkers(Set<Speaker> speakers, Recognition recognition) {
    Map<Speaker, String> names = recognition.names(speakers);
    Map<Integer, Talker> talkers = new HashMap<>();
    for (Speaker speaker : speakers) {
      Optional<String> name =
          recognition.sound().target().or(() -> Optional.ofNullable(names.get(speaker)));
      talkers.put(speaker.person.id, new Talker(speaker.isSpeaking(), speaker.since(), name));
    }
    return talkers;
  }

  /** Returns what the fusion believes of the latest steps, in the light of the voices in them. */
  private Belief judged(Belief belief, List<FusedStep> steps) {
    FusedStep step = steps.get(steps.size() - 1);
    List<Speaker> heardSince =
        roster.speakers().stream()
            .filter(speaker -> speaker.heardUntil() > steps.get(0).start())
            .toList();
    return step.soundscape()
        .map(sound -> new Recognition(sound, rules).judged(belief, step.yaw(), heardSince))
        .orElse(belief);
  }

  @Override
  public Summary summary() {
    return new RecordingSummary(rules, this::judged);
  }
}
