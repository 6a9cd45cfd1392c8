package org.harken.lab.evaluate;

import java.util.Optional;

/**
 * What a system is told to listen for.
 *
 * @param model the name of a bundled one; if empty, the scene's target is enrolled
 * @param take how that enrolment is recorded
 */
record Briefing(Optional<String> model, Take take) {
  static final Briefing ANY_SPEECH = named("speech");

  static Briefing named(String model) {
    return new Briefing(Optional.of(model), Take.WHOLE);
  }

  static Briefing enrolled(Take take) {
    return new Briefing(Optional.empty(), take);
  }
}
