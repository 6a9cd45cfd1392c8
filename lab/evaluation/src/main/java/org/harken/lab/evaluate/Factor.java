package org.harken.lab.evaluate;

import java.util.Locale;

/** What a table splits the scenes by. */
public enum Factor {
  /** By what was listened for. */
  TARGET,
  /** By what else sounded. */
  MASKER,
  /** By room or head. */
  ROOM,
  /** Not at all. */
  POOLED,
  /** Not at all, and the figures are differences between configurations. */
  DIFFERENCE;

  /** Tells whether a table has a column of levels. */
  public boolean splits() {
    return this != POOLED && this != DIFFERENCE;
  }

  String levelOf(Label label) {
    return switch (this) {
      case TARGET -> label.target();
      case MASKER -> label.masker();
      case ROOM -> label.room();
      case POOLED, DIFFERENCE -> "";
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
