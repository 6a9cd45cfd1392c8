package org.harken.api;

/**
 * The least power that a stage measures: the paper's, or less, for the sake of faint recordings.
 */
public final class PowerFloor {
  /** How far the floor lies under {@link Ratemap#SILENT_POWER}. */
  public static final Parameter DEPTH =
      Parameter.number(
          "depth",
          "dB",
          0,
          0,
          60,
          "how far under the paper's floor of power bins are still measured");

  private PowerFloor() {}

  /** Returns the floor of a plugin that has {@link #DEPTH} among its parameters. */
  public static float of(Setup setup) {
    return (float) (Ratemap.SILENT_POWER * Math.pow(10, -setup.number(DEPTH) / 10));
  }
}
