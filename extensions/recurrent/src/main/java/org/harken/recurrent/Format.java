package org.harken.recurrent;

import java.util.List;

/**
 * The format harken-recurrent. A model's file holds its weights and their shapes. The constants
 * here change its output too, as do the scales and offsets that are written into the networks'
 * forward passes. All of them are part of the format, so a change to any needs a new version.
 */
final class Format {
  static final String NAME = "harken-recurrent";
  static final int VERSION = 2;

  static final String EARLIER_FRAME = "weighting.earlier";
  static final String EARLIER_BIN = "weighting.band.earlier";
  static final String EARLIER_SHORTCUT = "weighting.band.shortcut";
  static final String KNOWN_MASKER = "fusion.known";

  /**
   * The layers that version 2 added. At zero they change nothing, which is how version 1 is read.
   */
  private static final List<String> ADDED_LAYERS =
      List.of(EARLIER_FRAME, EARLIER_BIN, EARLIER_SHORTCUT, KNOWN_MASKER);

  /** The networks take one frame in so many. */
  static final int STRIDE = 2;

  static final double STEP_SECONDS = 0.1;

  /** The ring is trained to hold a source that pauses for so long. */
  static final double HOLD_SECONDS = 1.3;

  /** Bands are pooled by their distance in ERB rate, which turns logarithmic at about this. */
  static final double ERB_CORNER_HERTZ = 229;

  /** In deviations. A dead ear gives cues far outside all that was learned. */
  static final float LARGEST_CUE = 6;

  // A stream's power and each band's mean level are running means over so many frames.
  static final int POWER_FRAMES = 200;
  static final int MEAN_LEVEL_FRAMES = 100;

  /** How fast a band's noise floor may rise, in nats a frame. */
  static final float NOISE_CREEP = 0.015f;

  static final float LARGEST_LEVEL_FEATURE = 4;

  /** The least rate of a memory. Nothing is held for longer than training can show the use of. */
  static final float SLOWEST_MEMORY = 0.01f;

  /** What a frame leaves of the recent direction. */
  static final float DIRECTION_DECAY = 0.96f;

  /** So many frames of an enrolment stand for all of it. */
  static final int TEMPLATE_FRAMES = 160;

  /**
   * An enrolled frame with no band above this, in the units of {@link LevelFeatures}, is a pause.
   */
  static final float TEMPLATE_PAUSE = 0.5f;

  /** How fast an enrolled frame loses its weight as its squared distance grows. */
  static final float TEMPLATE_SHARPNESS = 20;

  /** What a change of level counts for in that distance, beside the level. */
  static final float TEMPLATE_RISE_WEIGHT = 0.7f;

  // The groups of bands that the ring can trust apart.
  static final int EVIDENCE_GROUPS = 8;
  static final int HISTOGRAM_GROUPS = 4;

  /** No bin can veto a direction by more than this, in nats below chance. */
  static final float STRONGEST_VETO = -2;

  /** What a step leaves of a histogram of votes. */
  static final float HISTOGRAM_DECAY = 0.94f;

  /** So much weight for every direction alike, lest a few bins look certain. */
  static final float HISTOGRAM_PRIOR = 0.002f;

  /** The bins of a step are far from independent, so their product is softened. */
  static final float STEP_SHARPNESS = 14;

  /** Whatever it learns, a cell forgets within some seconds, so an hour adds up to nothing. */
  static final float MOST_KEPT_BY_A_CELL = 0.98f;

  /**
   * Version 2 learns from sources whose azimuth the ears can hardly tell, which spreads its
   * occupancy over more cells. So many nats bring a source's peak back to the height of version
   * 1's.
   */
  static final double OCCUPANCY_LIFT = 0.7;

  private Format() {}

  /** Tells whether a tensor is of a layer that version 2 added. */
  static boolean isAdded(String tensor) {
    return ADDED_LAYERS.stream().anyMatch(layer -> tensor.startsWith(layer + "."));
  }
}
