package org.harken.fusion;

import java.util.List;

/** A way of choosing the bins to listen to. The judge hears each azimuth's case under all. */
enum View {
  EVERYTHING,
  LOUD_TARGET,
  SURELY_TARGET,
  BACKGROUND,
  TARGET_NOT_MASKER,
  TARGET_ONSETS,
  ONSETS_NOT_MASKER,
  TARGET_ONSETS_NOT_MASKER;

  static final List<View> ALL = List.of(values());

  /**
   * Returns how much a bin counts.
   *
   * @param weight the weighting's ω
   * @param loudness from 0 to 1; a target that is there holds some of the window's loud bins
   * @param onset from 0 to 1; a rising level is mostly direct sound, not yet its reflections
   * @param maskerFit how much likelier than chance the bin finds the masker's azimuth
   */
  float count(float weight, float loudness, float onset, float maskerFit) {
    return switch (this) {
      case EVERYTHING -> 1;
      case LOUD_TARGET -> square(weight) * loudness;
      case SURELY_TARGET -> square(square(weight));
      case BACKGROUND -> square(1 - weight);
      case TARGET_NOT_MASKER -> square(discounted(weight, maskerFit));
      case TARGET_ONSETS -> square(weight) * onset;
      case ONSETS_NOT_MASKER -> onset / (1 + maskerFit);
      case TARGET_ONSETS_NOT_MASKER -> discounted(weight, maskerFit) * weight * onset;
    };
  }

  /** The weight once the bin's direction is known too, less again where it is the masker's. */
  private static float discounted(float weight, float maskerFit) {
    return weight / (weight + (1 - weight) * maskerFit + 1e-6f) / (1 + maskerFit / 2);
  }

  private static float square(float value) {
    return value * value;
  }
}
