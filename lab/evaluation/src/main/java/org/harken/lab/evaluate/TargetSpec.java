package org.harken.lab.evaluate;

import java.util.Map;
import java.util.Optional;

/**
 * What a system is told to listen for.
 *
 * @param model the name of a bundled one; if empty, the scene's target is enrolled
 * @param take how that enrolment is recorded
 * @param knowsMasker whether the masker is enrolled too, as the background
 * @param settings changes to the system's own. One that refuses them stays out.
 */
record TargetSpec(
    Optional<String> model, Take take, boolean knowsMasker, Map<String, String> settings) {
  static final TargetSpec ANY_SPEECH = named("speech");

  static TargetSpec named(String model) {
    return new TargetSpec(Optional.of(model), Take.WHOLE, false, Map.of());
  }

  static TargetSpec enrolled(Take take) {
    return new TargetSpec(Optional.empty(), take, false, Map.of());
  }

  TargetSpec withMasker() {
    return new TargetSpec(model, take, true, settings);
  }

  TargetSpec with(String key, String value) {
    return new TargetSpec(model, take, knowsMasker, Map.of(key, value));
  }
}
