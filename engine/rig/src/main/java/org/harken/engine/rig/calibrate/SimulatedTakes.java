package org.harken.engine.rig.calibrate;

import java.util.Arrays;
import java.util.List;
import org.harken.acoustics.Colouring;
import org.harken.acoustics.Convolution;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Head;
import org.harken.acoustics.Listener;
import org.harken.acoustics.Mix;
import org.harken.acoustics.Rooms;
import org.harken.acoustics.Space;
import org.harken.api.Azimuth;
import org.harken.api.Ears;

/** Simulates a rig hearing one source, from each direction in turn and in ever new rooms. */
record SimulatedTakes(Head head, List<float[]> voices) {
  private static final double SECONDS = 1;

  /** One scene: its direction, the direct sound, and all else. */
  record SimulatedTake(Azimuth azimuth, Ears direct, Ears rest) {
    Ears mixture() {
      return Mix.sum(List.of(direct, rest));
    }
  }

  SimulatedTake draw(Dice dice) {
    int rate = head.rate();
    int length = (int) (SECONDS * rate);
    Azimuth azimuth = Head.GRID.azimuth(dice.inTurn(Head.GRID.size()));
    double mismatch = dice.between(0.2, 1);
    Listener listener =
        new Listener(
            head,
            0,
            false,
            Colouring.random(dice, rate, mismatch),
            Colouring.random(dice, rate, mismatch),
            dice.normal(0.5));
    float[] dry =
        voices.isEmpty() || dice.chance(0.4)
            ? babbled(length, dice)
            : excerpt(dice.oneOf(voices), length, dice);
    dry = Mix.atLevel(Colouring.random(dice, rate, 4).apply(dry), 0);
    Ears rest =
        Mix.scaled(
            new Ears(dice.noise(length), dice.noise(length)),
            Mix.STANDARD_RMS * Mix.gain(dice.between(-60, -25)));
    Space space = Space.any(dice);
    if (!space.isAnechoic()) {
      Mix.add(Convolution.of(dry, space.reverberation(listener, azimuth, dice)), 1, rest, 0);
    }
    return new SimulatedTake(
        azimuth, Convolution.of(dry, Rooms.direct(listener, azimuth)).slice(0, length), rest);
  }

  private static float[] excerpt(float[] voice, int length, Dice dice) {
    int from = dice.from(0, Math.max(0, voice.length - length));
    return Arrays.copyOfRange(voice, from, from + length);
  }

  /**
   * Syllables of buzz or hiss through random resonances: enough like speech to learn its cues from.
   */
  private float[] babbled(int length, Dice dice) {
    int rate = head.rate();
    float[] all = new float[length];
    double pitch = dice.scaleBetween(90, 250);
    for (int at = 0; at < length; ) {
      float[] syllable = dice.noise((int) (rate * dice.between(0.05, 0.25)));
      boolean voiced = dice.chance(0.7);
      double glide = dice.normal(0.1);
      double phase = 0;
      for (int n = 0; n < syllable.length; n++) {
        double progress = (double) n / syllable.length;
        phase += pitch * (1 + glide * progress) / rate;
        double source = voiced ? phase % 1 - 0.5 + 0.01 * syllable[n] : 0.05 * syllable[n];
        syllable[n] = (float) (source * Math.min(1, 10 * progress) * (1 - progress));
      }
      Mix.add(Colouring.random(dice, rate, 8).apply(syllable), Mix.gain(dice.normal(4)), all, at);
      at += syllable.length + (int) (rate * dice.between(0, 0.08));
    }
    return all;
  }
}
