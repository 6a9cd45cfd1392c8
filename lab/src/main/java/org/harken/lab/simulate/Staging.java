package org.harken.lab.simulate;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.lab.scene.Convolution;
import org.harken.lab.scene.Mix;

/** One scene's listener, room and head movement, in which dry sounds are placed. */
final class Staging {
  /** Sources start this long before the recording, so that the room already rings. */
  private static final double LEAD_SECONDS = 0.25;

  private final Listener listener;
  private final Space space;
  private final Dice dice;
  private final int rate;
  private final int length;
  private final int lead;
  private final DoubleUnaryOperator yaw;

  /** Makes a staging in which the head, if it turns, ends at a yaw of 0. */
  Staging(Listener listener, Space space, double seconds, boolean turning, Dice dice) {
    this.listener = listener;
    this.dice = dice;
    rate = listener.head().rate();
    length = (int) (seconds * rate);
    lead = dice.chance(0.5) ? (int) (LEAD_SECONDS * rate) : 0;
    this.space = space;
    double degrees = turning ? 5 * dice.from(-12, 12) : 0;
    double duration = seconds * dice.between(0.05, 0.9);
    double end = dice.between(duration, seconds - 0.02);
    yaw = time -> degrees * Math.max(0, Math.min(1, (end - time) / duration)) + 0.0;
  }

  /** Returns the samples that a dry sound needs to fill the scene. */
  int dryLength() {
    return lead + length;
  }

  int length() {
    return length;
  }

  DoubleUnaryOperator yaw() {
    return yaw;
  }

  /** Returns the direct sound of a source that stands still in the room. */
  Ears direct(float[] dry, Azimuth azimuth) {
    Ears sum = Ears.silence(dry.length);
    for (int from = 0; from < dry.length; ) {
      int direction = direction(azimuth, from);
      int to = from;
      while (to < dry.length && direction(azimuth, to) == direction) {
        to = Math.min(dry.length, to + rate / 100);
      }
      Ears response = Rooms.direct(listener, Head.GRID.azimuth(direction));
      Mix.add(Convolution.of(Arrays.copyOfRange(dry, from, to), response), 1, sum, from);
      from = to;
    }
    return recorded(sum);
  }

  private int direction(Azimuth azimuth, int sample) {
    return Head.GRID.nearest(azimuth.plus(-yaw.applyAsDouble((double) (sample - lead) / rate)));
  }

  /**
   * Returns what the room adds. It does not follow a turn, which hardly changes a diffuse field.
   */
  Ears reverberation(float[] dry, Azimuth azimuth) {
    return recorded(Convolution.of(dry, space.reverberation(listener, azimuth, dice)));
  }

  /** Returns a sound that comes from everywhere. */
  Ears diffuse(float[] dry) {
    Ears response = listener.record(listener.head().diffuseNoise(rate / 10, dice));
    return recorded(Convolution.of(dry, Mix.scaled(response, 1 / Math.sqrt(response.length()))));
  }

  /** Returns the recorder's own noise, which differs between the ears. */
  Ears hiss(double decibels) {
    Colouring colouring = Colouring.random(dice, rate, 8);
    return new Ears(
        Mix.atLevel(colouring.apply(dice.noise(length)), decibels),
        Mix.atLevel(colouring.apply(dice.noise(length)), decibels));
  }

  private Ears recorded(Ears ears) {
    return ears.slice(lead, lead + length);
  }
}
