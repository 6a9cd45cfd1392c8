package org.harken.api;

/**
 * The spectrum that source models describe.
 *
 * @param values the natural log of each bin's power, indexed [frame][band]
 */
public record Ratemap(float[][] values) {
  /**
   * The paper's floor: the power that it gives to digital silence, so that the log is finite. A
   * spectrum may measure deeper, as the default does; {@link #floored} undoes that.
   */
  public static final float SILENT_POWER = 2.2e-16f;

  /** Digital silence is no higher than this, however its log was rounded. */
  public static final float SILENT_LEVEL = (float) Math.log(SILENT_POWER) + 0.01f;

  /**
   * About 60 dB under a recording's level. What lies below says nothing of a source, and changes
   * with the gain.
   */
  public static final float RELATIVE_FLOOR = -14;

  /** Returns the number of frames. */
  public int frames() {
    return values.length;
  }

  /**
   * Tells whether a frame is digital silence, in which all bands lie flat on the floor. The troughs
   * of a faint sound may lie as low, but differ.
   */
  public boolean isSilent(int frame) {
    for (float level : values[frame]) {
      if (level > SILENT_LEVEL || Math.abs(level - values[frame][0]) > 0.01f) {
        return false;
      }
    }
    return true;
  }

  /** Returns the log of the mean power of all bins, which a gain shifts as it does each bin. */
  public float level() {
    double power = 0;
    for (float[] frame : values) {
      for (float value : frame) {
        power += Math.exp(value);
      }
    }
    return (float) Math.log(power / values.length / values[0].length);
  }

  /** Returns the ratemap less its {@link #level}, and no lower than {@code floor}: free of gain. */
  public Ratemap relative(float floor) {
    return shifted(level(), floor);
  }

  /** Returns the ratemap with no bin under {@link #SILENT_POWER}, as the paper has it. */
  public Ratemap floored() {
    return shifted(0, (float) Math.log(SILENT_POWER));
  }

  private Ratemap shifted(float level, float floor) {
    float[][] relative = new float[values.length][values[0].length];
    for (int frame = 0; frame < values.length; frame++) {
      for (int band = 0; band < relative[frame].length; band++) {
        relative[frame][band] = Math.max(floor, values[frame][band] - level);
      }
    }
    return new Ratemap(relative);
  }

  /** Returns a copy of one band's values, frame by frame. */
  public float[] band(int band) {
    float[] course = new float[values.length];
    for (int frame = 0; frame < values.length; frame++) {
      course[frame] = values[frame][band];
    }
    return course;
  }
}
