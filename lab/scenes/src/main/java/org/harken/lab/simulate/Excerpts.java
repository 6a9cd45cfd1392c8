package org.harken.lab.simulate;

import java.util.Arrays;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Mix;
import org.harken.io.audio.Resampler;

/**
 * Plays random parts of a recording, at another speed and so at another pitch.
 *
 * @param samples the recording, which is looped
 * @param speedPercent 100 for its own speed
 * @param start the first sample that is played
 * @param size how many are
 */
record Excerpts(float[] samples, int speedPercent, int start, int size) implements Emitter {
  private static final int TRIES = 6;

  /**
   * A part this much quieter than the whole is a pause, and scaling it up would make it a sound.
   */
  private static final double PAUSE = 0.5;

  /** Only the ratio of rates matters, and a multiple of 100 keeps the resampler's table small. */
  private static final int NOMINAL_RATE = 400;

  Excerpts(float[] samples, int speedPercent) {
    this(samples, speedPercent, 0, samples.length);
  }

  @Override
  public float[] play(int length, Dice dice) {
    int needed = length * speedPercent / 100 + 2;
    float[] part = loudPart(needed, dice);
    return Arrays.copyOf(
        Resampler.resample(part, speedPercent * NOMINAL_RATE, 100 * NOMINAL_RATE), length);
  }

  private float[] loudPart(int length, Dice dice) {
    float[] loudest = part(length, dice);
    double typical = Mix.rms(part(Math.min(size, 20_000), dice));
    for (int i = 1; i < TRIES && Mix.rms(loudest) < PAUSE * typical; i++) {
      float[] other = part(length, dice);
      loudest = Mix.rms(other) > Mix.rms(loudest) ? other : loudest;
    }
    return loudest;
  }

  private float[] part(int length, Dice dice) {
    float[] part = new float[length];
    int from = dice.from(0, length < size ? size - length : size - 1);
    for (int at = 0; at < length; from = 0) {
      int count = Math.min(length - at, size - from);
      System.arraycopy(samples, start + from, part, at, count);
      at += count;
    }
    return part;
  }

  /** Returns the voice of a stretch of the recording, given as shares of its length. */
  Excerpts within(double from, double to) {
    int first = (int) (from * size);
    return new Excerpts(samples, speedPercent, start + first, (int) Math.ceil(to * size) - first);
  }
}
