package org.harken.lab.evaluate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.harken.acoustics.Band;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Mix;
import org.harken.api.Ears;

/**
 * What sets an everyday scene apart from the paper's. In all of them the room rings on at the end.
 */
enum Degradation {
  /** The paper's scene, which is cut off with its sentence. */
  NONE,
  /** Nothing but the tail. */
  TAIL,
  /** The target has passed through a telephone. */
  TELEPHONE,
  /** The whole recording has. */
  NO_TREBLE,
  /** One ear is 6 dB louder. */
  UNEQUAL_EARS,
  /** The masker sounds for 0.3 s only, after the target's time. */
  BURST,
  /** A minute of faint hiss comes first. */
  WAIT;

  private static final double SPEECH_SECONDS = 2;
  private static final double TAIL_SECONDS = 0.5;
  private static final double BURST_SECONDS = 0.3;
  private static final double GAP_SECONDS = 0.2;
  private static final int WAIT_SECONDS = 60;
  private static final double HISS_DECIBELS = -40;

  /** Returns the part of a sentence that is played. */
  float[] said(float[] sentence, int rate) {
    if (this == NONE) {
      return sentence;
    }
    float[] part = loudest(sentence, (int) (SPEECH_SECONDS * rate));
    return Mix.atLevel(this == TELEPHONE ? Band.between(300, 3400, rate).apply(part) : part, 0);
  }

  /** Returns the samples of a scene whose target has so many. */
  int length(int said, int rate) {
    return said
        + (int)
            (rate
                * (this == NONE
                    ? 0
                    : this == BURST ? GAP_SECONDS + BURST_SECONDS + TAIL_SECONDS : TAIL_SECONDS));
  }

  /** Returns a masker at a level in dB, at its time in the scene. */
  float[] masker(float[] dry, double decibels, int rate) {
    float[] placed = new float[length(dry.length, rate)];
    if (this == BURST) {
      Mix.add(
          Mix.atLevel(loudest(dry, (int) (BURST_SECONDS * rate)), decibels),
          1,
          placed,
          dry.length + (int) (GAP_SECONDS * rate));
    } else {
      Mix.add(Mix.atLevel(dry, decibels), 1, placed, 0);
    }
    return placed;
  }

  /** Returns a scene as it is recorded. */
  Recording recorded(Recording scene, Random random) {
    int rate = scene.rate();
    return switch (this) {
      case NONE, TAIL, TELEPHONE, BURST -> scene;
      case NO_TREBLE -> scene.changed(Band.between(0, 3400, rate)::apply);
      case UNEQUAL_EARS -> {
        float left = (float) Mix.gain(random.nextBoolean() ? 6 : -6);
        yield scene.changed(
            ears -> {
              float[] scaled = new float[ears.length()];
              Mix.add(ears.left(), left, scaled, 0);
              return new Ears(scaled, ears.right());
            });
      }
      case WAIT -> afterAWait(scene, random);
    };
  }

  private static Recording afterAWait(Recording scene, Random random) {
    int wait = WAIT_SECONDS * scene.rate();
    Recording late =
        scene.changed(
            ears -> {
              Ears longer = Ears.silence(wait + ears.length());
              Mix.add(ears, 1, longer, wait);
              return longer;
            });
    int length = late.rest().length();
    Ears hiss = new Ears(Dice.noise(length, random), Dice.noise(length, random));
    Mix.add(hiss, Mix.rms(scene.target()) * Mix.gain(HISS_DECIBELS), late.rest(), 0);
    return late;
  }

  private static float[] loudest(float[] sound, int length) {
    int size = Math.min(length, sound.length);
    return IntStream.iterate(
            0, from -> from + size <= sound.length, from -> from + Math.max(1, size / 8))
        .mapToObj(from -> Arrays.copyOfRange(sound, from, from + size))
        .max(Comparator.comparingDouble(Mix::rms))
        .orElseThrow();
  }
}
