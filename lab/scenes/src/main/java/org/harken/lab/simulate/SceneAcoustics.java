package org.harken.lab.simulate;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.harken.acoustics.Colouring;
import org.harken.acoustics.Convolution;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Directions;
import org.harken.acoustics.Head;
import org.harken.acoustics.Listener;
import org.harken.acoustics.Mix;
import org.harken.acoustics.Rooms;
import org.harken.acoustics.Space;
import org.harken.api.Azimuth;
import org.harken.api.Ears;

/** One scene's listener, room and head movement, in which dry sounds are placed. */
final class SceneAcoustics {
  /** Sources may start this long before the recording, so that the room already rings. */
  private static final double LEAD_SECONDS = 0.25;

  /** A source pauses while it has less than this share of its usual amplitude. */
  private static final double PAUSE = 0.14;

  private final Listener listener;
  private final Space space;
  private final Dice dice;
  private final int rate;
  private final int length;
  private final int lead;
  private final DoubleUnaryOperator yaw;

  /** Makes a staging in which the head, if it turns, ends at a yaw of 0. */
  SceneAcoustics(Listener listener, Space space, double seconds, boolean turning, Dice dice) {
    this.listener = listener;
    this.space = space;
    this.dice = dice;
    rate = listener.head().rate();
    // Whole hundredths of a second have as many frames after a recorder of any rate.
    length = (int) (Math.round(100 * seconds) * rate / 100);
    lead = dice.chance(0.5) ? (int) (LEAD_SECONDS * rate) : 0;
    double degrees = turning ? 5 * dice.from(-14, 14) : 0;
    double duration = Math.min(2, seconds * dice.between(0.05, 0.9));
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

  /** Returns the sample of a dry sound that is heard at a time. One at 0 is its very first. */
  int sampleAt(double seconds) {
    return seconds <= 0 ? 0 : Math.min(dryLength(), lead + (int) (seconds * rate));
  }

  /** Returns a path through the room as the turning head finds it. */
  DoubleFunction<Azimuth> fromHead(DoubleFunction<Azimuth> path) {
    return time -> path.apply(time).plus(-yaw.applyAsDouble(time));
  }

  /** Returns when a dry sound of some level in dB is more than a pause. */
  DoublePredicate activity(float[] dry, double decibels) {
    double least = PAUSE * Mix.STANDARD_RMS * Mix.gain(decibels);
    return time -> {
      int from = Math.max(0, sampleAt(time) - rate / 100);
      return Mix.rms(Arrays.copyOfRange(dry, from, from + rate / 50)) > least;
    };
  }

  /** Returns the direct sound of a level, distant source on a path through the room. */
  Ears direct(float[] dry, DoubleFunction<Azimuth> path) {
    return direct(dry, path, azimuth -> Rooms.direct(listener, azimuth));
  }

  /** Does the same with other responses. */
  Ears direct(float[] dry, DoubleFunction<Azimuth> path, Function<Azimuth, Ears> responses) {
    DoubleFunction<Azimuth> heard = fromHead(path);
    IntUnaryOperator cell =
        sample -> Head.GRID.nearest(heard.apply((double) (sample - lead) / rate));
    Ears sum = Ears.silence(dry.length);
    for (int from = 0; from < dry.length; ) {
      int direction = cell.applyAsInt(from);
      int to = from;
      while (to < dry.length && cell.applyAsInt(to) == direction) {
        to = Math.min(dry.length, to + rate / 100);
      }
      Ears response = responses.apply(Head.GRID.azimuth(direction));
      Mix.add(Convolution.of(Arrays.copyOfRange(dry, from, to), response), 1, sum, from);
      from = to;
    }
    return recorded(sum);
  }

  /** Returns what the room adds. It follows no movement, which hardly changes a diffuse field. */
  Ears reverberation(float[] dry, Azimuth azimuth) {
    return space.isAnechoic()
        ? Ears.silence(length)
        : recorded(Convolution.of(dry, space.reverberation(listener, azimuth, dice)));
  }

  /** Returns a sound that comes from everywhere. */
  Ears diffuse(float[] dry) {
    Ears response =
        listener.record(listener.noiseFrom(() -> Directions.onSphere(dice), rate / 10, dice));
    return recorded(Convolution.of(dry, Mix.scaled(response, 1 / Math.sqrt(response.length()))));
  }

  /** Returns steady noise from many directions, white or coloured. */
  Ears noiseField(double decibels) {
    Ears noise = listener.record(listener.noiseFrom(Directions.field(dice), length, dice));
    if (dice.chance(0.6)) {
      Colouring colouring =
          Colouring.random(dice, rate, 5)
              .plus(new Colouring.Peak(100.0 / rate, 0.3, dice.between(0, 30)));
      noise = new Ears(colouring.apply(noise.left()), colouring.apply(noise.right()));
    }
    return Mix.scaled(noise, Mix.STANDARD_RMS * Mix.gain(decibels) / Mix.rms(noise));
  }

  /** Returns the recorder's own noise, which differs between the ears. */
  Ears hiss(double decibels) {
    Colouring colouring = Colouring.random(dice, rate, dice.chance(0.3) ? 0 : 8);
    return new Ears(
        Mix.atLevel(colouring.apply(dice.noise(length)), decibels),
        Mix.atLevel(colouring.apply(dice.noise(length)), decibels));
  }

  private Ears recorded(Ears ears) {
    return ears.slice(lead, lead + length);
  }
}
