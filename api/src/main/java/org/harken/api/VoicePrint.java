package org.harken.api;

/**
 * What a {@link Voice} makes of some speech: a direction in its space, and how much it has heard.
 */
public final class VoicePrint {
  /** The print of no speech, which adds nothing to another. */
  public static final VoicePrint NONE = new VoicePrint(new float[0], 0);

  private final float[] values;
  private final double seconds;

  private VoicePrint(float[] values, double seconds) {
    this.values = values;
    this.seconds = seconds;
  }

  /** Returns the print of an embedding of any length, made from so many samples of speech. */
  public static VoicePrint of(float[] embedding, int samples) {
    double length = Math.sqrt(dot(embedding, embedding));
    if (!Double.isFinite(length)) {
      throw new HarkenException("a voice's embedding holds NaN or infinity");
    }
    float[] unit = new float[embedding.length];
    for (int i = 0; length > 0 && i < unit.length; i++) {
      unit[i] = (float) (embedding[i] / length);
    }
    return new VoicePrint(unit, (double) samples / Voice.SAMPLE_RATE);
  }

  /** Returns the embedding at unit length, or the mean of several. The array is shared. */
  public float[] values() {
    return values;
  }

  /** Returns the seconds of speech behind it. */
  public double seconds() {
    return seconds;
  }

  /** Returns the print of both speeches together, in which each counts by its seconds. */
  public VoicePrint plus(VoicePrint other) {
    if (seconds == 0 || other.seconds == 0) {
      return seconds == 0 ? other : this;
    }
    double total = seconds + other.seconds;
    float[] mean = new float[values.length];
    for (int i = 0; i < mean.length; i++) {
      mean[i] = (float) ((seconds * values[i] + other.seconds * other.values[i]) / total);
    }
    return new VoicePrint(mean, total);
  }

  /** Returns the cosine of the angle to another print, or 0 if either has no direction. */
  public double cosine(VoicePrint other) {
    double lengths = Math.sqrt(dot(values, values) * dot(other.values, other.values));
    return lengths == 0 ? 0 : dot(values, other.values) / lengths;
  }

  private static double dot(float[] a, float[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (double) a[i] * b[i];
    }
    return sum;
  }
}
