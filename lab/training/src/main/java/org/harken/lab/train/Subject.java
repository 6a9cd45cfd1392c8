package org.harken.lab.train;

import org.harken.api.Stage;

/** What one training fits. */
public enum Subject {
  /** The localiser alone. */
  LOCALISER,
  /** The last weighting, after the stages before it. */
  WEIGHTING,
  /** The fusion, after the stages before it. */
  FUSION,
  /** One model that the three share. */
  ALL;

  /** Returns the stage whose plugin offers the trainer. */
  Stage stage() {
    return this == ALL ? Stage.FUSION : Stage.valueOf(name());
  }
}
