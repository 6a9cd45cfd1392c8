package org.harken.recurrent;

import java.util.List;

/** A way of choosing the bins that get a vote in the {@link VoteHistograms}. */
enum BinSelection {
  REST,
  LOUD_TARGET,
  TARGET_ONSETS,
  TARGET_APART,
  ONSETS_APART,
  TARGET_ONSETS_APART;

  static final List<BinSelection> ALL = List.of(values());

  /**
   * Returns a bin's weight. Where a masker sounds like the target, as babble does, only its
   * direction gives it away, so some selections hear the bins that point apart from it.
   *
   * @param share the target's, by the weighting
   * @param withRest how much likelier than chance the bin finds the direction of the other sounds
   */
  float weight(float share, float loud, float onset, float withRest) {
    return switch (this) {
      case REST -> (1 - share) * (1 - share);
      case LOUD_TARGET -> share * share * loud;
      case TARGET_ONSETS -> share * share * onset;
      case TARGET_APART -> apart(share, withRest) * apart(share, withRest);
      case ONSETS_APART -> onset / (1 + withRest);
      case TARGET_ONSETS_APART -> apart(share, withRest) * share * onset;
    };
  }

  private static float apart(float share, float withRest) {
    return share / ((share + (1 - share) * withRest + 1e-6f) * (1 + withRest / 2));
  }
}
