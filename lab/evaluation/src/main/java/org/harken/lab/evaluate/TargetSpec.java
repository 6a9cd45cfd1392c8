package org.harken.lab.evaluate;

import java.util.Optional;

/**
 * What a system is told to listen for.
 *
 * @param model the name of a bundled one; if empty, the scene's target is enrolled
 * @param take how that enrolment is recorded
 * @param knowsMasker whether the masker is enrolled too, as the background
 */
record TargetSpec(Optional<String> model, Take take, boolean knowsMasker) {
  static final TargetSpec ANY_SPEECH = named("speech");

  static TargetSpec named(String model) {
    return new TargetSpec(Optional.of(model), Take.WHOLE, false);
  }

  static TargetSpec enrolled(Take take) {
    return new TargetSpec(Optional.empty(), take, false);
  }

  TargetSpec withMasker() {
    return new TargetSpec(model, take, true);
  }
}
