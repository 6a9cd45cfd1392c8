package org.harken.engine.rig;

import java.util.Optional;
import org.harken.acoustics.Mix;
import org.harken.api.Ears;

/**
 * The energy in some stretch of a recording, less any constant offset, and its clipping.
 *
 * @param difference that of the left ear less the right
 * @param clipped the samples that are stuck at full scale, in the ear that has more of them
 */
record Levels(double left, double right, double difference, long clipped, long samples) {
  static final Levels NONE = new Levels(0, 0, 0, 0, 0);

  /** -50 dB: a head shadows less than this, and leaves more difference between the ears. */
  private static final double NEGLIGIBLE = 1e-5;

  private static final float FULL_SCALE = 0.98f;
  private static final double HEAVY_CLIPPING = 0.01;

  static Levels of(Ears sound) {
    float[] difference = sound.left().clone();
    Mix.add(sound.right(), -1, difference, 0);
    return new Levels(
        energy(sound.left()),
        energy(sound.right()),
        energy(difference),
        Math.max(clipped(sound.left()), clipped(sound.right())),
        sound.length());
  }

  Levels plus(Levels more) {
    return new Levels(
        left + more.left,
        right + more.right,
        difference + more.difference,
        clipped + more.clipped,
        samples + more.samples);
  }

  /** Tells whether it is silent, or only the last of a decay beside a longer stretch. */
  boolean isNegligibleBeside(Levels longer) {
    return louder() <= NEGLIGIBLE * longer.louder();
  }

  /** These show in any sound, even one that has no onsets. */
  Optional<Fault> fault() {
    // In silence all energies are zero, and none is below another.
    if (Math.min(left, right) < NEGLIGIBLE * louder()) {
      return Optional.of(Fault.DEAD_EAR);
    }
    return Optional.of(Fault.SAME_CHANNELS).filter(fault -> difference < NEGLIGIBLE * louder());
  }

  boolean isClipped() {
    return clipped > HEAVY_CLIPPING * samples;
  }

  private double louder() {
    return Math.max(left, right);
  }

  private static double energy(float[] samples) {
    double sum = 0;
    double squares = 0;
    for (float sample : samples) {
      // Measured from the first sample, a constant offset has an energy of exactly zero.
      double swing = sample - samples[0];
      sum += swing;
      squares += swing * swing;
    }
    return squares - sum * sum / Math.max(1, samples.length);
  }

  private static long clipped(float[] samples) {
    long count = 0;
    for (int n = 1; n < samples.length; n++) {
      count += Math.abs(samples[n]) >= FULL_SCALE && samples[n] == samples[n - 1] ? 1 : 0;
    }
    return count;
  }
}
