package org.harken.acoustics;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.harken.api.Azimuth;
import org.harken.api.Ears;

/**
 * A head as it might have come out a little differently, behind a pair of microphones.
 *
 * @param head the measured head
 * @param percent how much larger it is made
 * @param mirrored whether its left and right are exchanged
 * @param left the left microphone's response
 * @param right the right microphone's response
 * @param balance the dB by which the left one is the more sensitive
 */
public record Listener(
    Head head, int percent, boolean mirrored, Colouring left, Colouring right, double balance) {
  private static final List<Integer> SIZES =
      List.of(-8, -6, -4, -4, -2, -2, 0, 0, 0, 2, 2, 4, 4, 6, 8);

  /** One impulse in so many samples is dense enough to sound like noise. */
  private static final int SPARSENESS = 3;

  /** Returns a head as it was measured, or its mirror image. */
  public static Listener plain(Head head, boolean mirrored) {
    return new Listener(head, 0, mirrored, Colouring.NONE, Colouring.NONE, 0);
  }

  /** Returns a variant of one of some heads, some with microphones behind an ear canal. */
  public static Listener random(List<Head> heads, Dice dice) {
    Head head = dice.oneOf(heads).straightened();
    Colouring common = Colouring.random(dice, head.rate(), 2);
    if (dice.chance(0.25)) {
      double canal = dice.between(2200, 3500) / head.rate();
      common = common.plus(new Colouring.Peak(canal, 1.5, dice.between(0, 12)));
    }
    return random(head, common, dice);
  }

  /** Returns a variant of a head, whose ears share {@code common} and differ by about 1 dB. */
  public static Listener random(Head head, Colouring common, Dice dice) {
    double mismatch = dice.between(0.2, 1.2);
    Colouring left = new Colouring(concat(common, Colouring.random(dice, head.rate(), mismatch)));
    Colouring right = new Colouring(concat(common, Colouring.random(dice, head.rate(), mismatch)));
    return new Listener(head, dice.oneOf(SIZES), dice.chance(0.5), left, right, 0);
  }

  private static List<Colouring.Peak> concat(Colouring first, Colouring second) {
    return Stream.concat(first.peaks().stream(), second.peaks().stream()).toList();
  }

  /** Returns this listener hearing sources at some elevation, or level if the head lacks it. */
  public Listener elevated(int degrees) {
    return new Listener(
        head.elevated(degrees).orElse(head), percent, mirrored, left, right, balance);
  }

  public Listener unbalanced(double decibels) {
    return new Listener(head, percent, mirrored, left, right, decibels);
  }

  /** Returns the response before the microphones. Its arrays are shared. */
  public Ears response(Azimuth azimuth) {
    Ears response = head.response(mirrored ? new Azimuth(-azimuth.degrees()) : azimuth, percent);
    return mirrored
        ? new Ears(/* left= */ response.right(), /* right= */ response.left())
        : response;
  }

  /** Returns white noise of about unit power, before the microphones, from many directions. */
  public Ears noiseFrom(Supplier<Azimuth> directions, int length, Dice dice) {
    Ears noise = Ears.silence(length);
    for (int at = 0; at < length; at += SPARSENESS) {
      double height = (dice.chance(0.5) ? 1 : -1) * Math.sqrt(SPARSENESS);
      Mix.add(response(directions.get()), height, noise, at + dice.from(0, SPARSENESS - 1));
    }
    return noise;
  }

  /** Passes a signal or response through the microphones, in place. */
  public Ears record(Ears ears) {
    Mix.add(ears.left(), Mix.gain(balance / 2) - 1, ears.left(), 0);
    Mix.add(ears.right(), Mix.gain(-balance / 2) - 1, ears.right(), 0);
    return new Ears(left.apply(ears.left()), right.apply(ears.right()));
  }
}
