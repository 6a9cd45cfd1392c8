package org.harken.tracker;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.harken.api.FusedStep;
import org.harken.api.Soundscape;
import org.harken.api.Voice;
import org.harken.api.VoicePrint;

/** The turns and the voice of one track, and the person whom it is taken for. */
final class Speaker {
  /** A person's settled print says who was here before, which is not sure to be who is here now. */
  private static final double MOST_FROM_THE_PAST = 3;

  /** How firmly a track is tied to its person. */
  enum Standing {
    /** It has said too little. */
    NEW,
    /** It may have been exchanged with another, as they walked past each other. */
    MINGLED,
    KNOWN
  }

  final Track track;
  Person person;

  private final Person stranger;

  /** Those who have spoken at the same time in its present turn. */
  private final Set<Speaker> spokenBeside = new HashSet<>();

  private Standing standing = Standing.NEW;
  private boolean wasAlone;

  private Utterance utterance = new Utterance();
  private double since;
  private double lastSpoke = Double.NEGATIVE_INFINITY;
  private double heardUntil = Double.NEGATIVE_INFINITY;

  Speaker(Track track, Person person) {
    this.track = track;
    this.person = person;
    stranger = person;
  }

  Standing standing() {
    return standing;
  }

  /** Tells whether its person is still no more than the chance that it is someone new. */
  boolean isStranger() {
    return person.equals(stranger) && standing == Standing.NEW && person.print.seconds() == 0;
  }

  /** Notes that it is too near another for their sounds to be told apart. */
  void mingle(double time) {
    // One that has never been alone has most likely just come out from behind the other.
    if (wasAlone || !isStranger()) {
      settle();
      standing = Standing.MINGLED;
      spokenBeside.clear();
      person.mingle(time);
    }
  }

  /** Notes that it is present with nobody close by. */
  void standAlone(Rules rules) {
    wasAlone = true;
    if (standing != Standing.MINGLED) {
      person.follow(track, rules);
    }
  }

  /** Two who speak at once from clearly different places are two people. */
  void meet(Speaker other, Rules rules) {
    if (Stream.of(this, other)
            .allMatch(each -> each.isSpeaking() && each.standing != Standing.MINGLED)
        && !track.place().isWithin(rules.of(Rule.GATE), other.track.place())) {
      spokenBeside.add(other);
    }
  }

  Set<Speaker> spokenBeside() {
    return spokenBeside;
  }

  double since() {
    return since;
  }

  double lastSpoke() {
    return lastSpoke;
  }

  /** Returns the end of the last step that it has heard. */
  double heardUntil() {
    return heardUntil;
  }

  boolean isSpeaking() {
    return lastSpoke >= heardUntil;
  }

  VoicePrint recent() {
    return utterance.print();
  }

  /**
   * Takes its part of a step.
   *
   * @param voice to learn its speech with, unless that is not needed
   */
  void hear(FusedStep step, Soundscape.Part part, Optional<Voice> voice, Rules rules) {
    heardUntil = step.end();
    if (part.activity() < rules.of(Rule.SPEAKING)) {
      return;
    }
    speak(step.start(), step.end(), rules);
    if (voice.isPresent() && part.purity() >= rules.of(Rule.PURITY)) {
      VoicePrint settled = utterance.add(part, voice.get());
      person.print = person.print.plus(settled);
      standing = settled.seconds() > 0 ? Standing.KNOWN : standing;
    }
  }

  /** The fusion has just found it, so it has spoken, though its bins may have gone to another. */
  void arrive(FusedStep step, Rules rules) {
    speak(step.start() - rules.of(Rule.DELAY), step.end(), rules);
  }

  private void speak(double from, double to, Rules rules) {
    if (from - lastSpoke > rules.of(Rule.PAUSE)) {
      since = Math.max(0, from);
      settle();
      spokenBeside.clear();
    }
    lastSpoke = to;
  }

  /** Counts its recent speech as its person's, and starts afresh. */
  void settle() {
    person.print = person.print.plus(utterance.print());
    utterance = new Utterance();
  }

  /** Returns the seconds of clean speech that its voice is known by. */
  double secondsHeard() {
    return recent().seconds() + person.print.seconds();
  }

  /** Returns the log likelihood ratio that it has a known voice. */
  double evidenceFor(VoicePrint known, Voice voice) {
    double past = voice.logLikelihoodRatio(person.print, known);
    return voice.logLikelihoodRatio(recent(), known)
        + Math.max(-MOST_FROM_THE_PAST, Math.min(MOST_FROM_THE_PAST, past));
  }
}
