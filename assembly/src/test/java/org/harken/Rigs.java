package org.harken;

import java.util.List;
import org.harken.acoustics.Convolution;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Kemar;
import org.harken.acoustics.Mix;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.io.room.Room;

/** Bursts of noise as the bundled KEMAR hears them, and faults to give them. */
final class Rigs {
  static final int RATE = Signals.RATE;
  private static final Room KEMAR = Kemar.room(RATE);

  private Rigs() {}

  static float[] bursts(long seed, double seconds) {
    float[] noise = new Dice(seed, 0).noise((int) (seconds * RATE));
    for (int n = 0; n < noise.length; n++) {
      noise[n] *= (float) (0.05 * Math.exp(-((n + 700 * seed) % 2400) / 300.0));
    }
    return noise;
  }

  static Ears from(double azimuth, long seed, double seconds) {
    float[] dry = bursts(seed, seconds);
    return Convolution.of(dry, KEMAR.at(new Azimuth(azimuth))).slice(0, dry.length);
  }

  /** Returns a copy times a factor and late by some samples. */
  static float[] changed(float[] samples, double factor, int delay) {
    float[] changed = new float[samples.length];
    Mix.add(samples, factor, changed, delay);
    return changed;
  }

  static Audio withHiss(float[] left, float[] right) {
    Dice dice = new Dice(9, 9);
    Ears hiss =
        Mix.scaled(
            new Ears(dice.noise(left.length), dice.noise(left.length)), 0.01 * Mix.rms(left));
    return Audio.of(Mix.sum(List.of(new Ears(left, right), hiss)), RATE);
  }
}
