package org.harken.tracker;

import java.util.Optional;
import org.harken.api.FusedStep;
import org.harken.api.Soundscape;
import org.harken.api.Voice;
import org.harken.api.VoicePrint;

/** The turns and the voice of one track, and the person whom it is taken for. */
final class Speaker {
  /** A person's settled print says who was here before, which is not sure to be who is here now. */
  private static final double MOST_FROM_THE_PAST = 3;

  final Track track;
  Person person;

  /** Whether it may have been exchanged with another, as they walked past each other. */
  boolean hasMingled;

  private Utterance utterance = new Utterance();
  private double since;
  private double lastSpoke = Double.NEGATIVE_INFINITY;
  private double heardUntil = Double.NEGATIVE_INFINITY;

  Speaker(Track track, Person person) {
    this.track = track;
    this.person = person;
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
    boolean isBack = step.start() > heardUntil || lastSpoke == Double.NEGATIVE_INFINITY;
    heardUntil = step.end();
    since =
        step.start() - lastSpoke > rules.of(Rule.PAUSE) && isBack
            ? Math.max(0, step.start())
            : since;
    if (part.activity() < rules.of(Rule.SPEAKING)) {
      return;
    }
    if (step.start() - lastSpoke > rules.of(Rule.PAUSE)) {
      since = Math.max(0, step.start());
      settle();
    }
    lastSpoke = step.end();
    if (voice.isPresent() && part.purity() >= rules.of(Rule.PURITY)) {
      VoicePrint settled = utterance.add(part.sound(), voice.get());
      person.print = person.print.plus(settled);
      hasMingled &= settled.seconds() == 0;
    }
  }

  /** Counts its recent speech as its person's, and starts afresh. */
  void settle() {
    person.print = person.print.plus(utterance.print());
    utterance = new Utterance();
  }

  /** Returns the log likelihood ratio that it has a known voice. */
  double evidenceFor(VoicePrint known, Voice voice) {
    double past = voice.logLikelihoodRatio(person.print, known);
    return voice.logLikelihoodRatio(recent(), known)
        + Math.max(-MOST_FROM_THE_PAST, Math.min(MOST_FROM_THE_PAST, past));
  }
}
