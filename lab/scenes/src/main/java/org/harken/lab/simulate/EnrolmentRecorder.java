package org.harken.lab.simulate;

import org.harken.acoustics.Band;
import org.harken.acoustics.Colouring;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Directions;
import org.harken.acoustics.Listener;
import org.harken.acoustics.Mix;
import org.harken.acoustics.Space;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.io.audio.Clip;

/** Records enrolments as people do: short, in a room, beside a fan, through any microphone. */
final class EnrolmentRecorder {
  private static final double SECONDS = 7.5;

  private EnrolmentRecorder() {}

  /** Returns a take of one channel, or now and then of two ears. */
  static Clip take(Emitter voice, Material material, Dice dice) {
    int rate = material.rate();
    Space space = dice.chance(0.5) ? Space.ANECHOIC : Space.any(dice);
    SceneAcoustics acoustics =
        new SceneAcoustics(Listener.random(material.heads(), dice), space, SECONDS, false, dice);
    Colouring microphone = Colouring.random(dice, rate, dice.between(0, 4));
    float[] dry = Mix.atLevel(voice.coloured(microphone).play(acoustics.dryLength(), dice), 0);
    if (dice.chance(0.1)) {
      dry = Band.random(dice, rate).apply(dry);
    }
    boolean binaural = dice.chance(0.2);
    Azimuth azimuth = Directions.onGrid(dice);
    Ears take = acoustics.reverberation(dry, azimuth);
    Ears direct =
        binaural
            ? acoustics.direct(dry, time -> azimuth)
            : new Ears(dry, dry).slice(dry.length - take.length(), dry.length);
    Mix.add(direct, 1, take, 0);
    if (dice.chance(0.5)) {
      double level = -dice.between(10, 35);
      Mix.add(dice.chance(0.5) ? acoustics.hiss(level) : acoustics.noiseField(level), 1, take, 0);
    }
    return new Clip(
        binaural ? new float[][] {take.left(), take.right()} : new float[][] {take.left()}, rate);
  }
}
