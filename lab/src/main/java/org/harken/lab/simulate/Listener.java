package org.harken.lab.simulate;

import java.util.List;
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
 */
record Listener(Head head, int percent, boolean mirrored, Colouring left, Colouring right) {
  private static final List<Integer> SIZES =
      List.of(-8, -6, -4, -4, -2, -2, 0, 0, 0, 2, 2, 4, 4, 6, 8);

  /** Returns a variant of a head, whose ears share {@code common} and differ by about 1 dB. */
  static Listener random(Head head, Colouring common, Dice dice) {
    double mismatch = dice.between(0.2, 1.2);
    Colouring left = new Colouring(concat(common, Colouring.random(dice, head.rate(), mismatch)));
    Colouring right = new Colouring(concat(common, Colouring.random(dice, head.rate(), mismatch)));
    return new Listener(head, dice.oneOf(SIZES), dice.chance(0.5), left, right);
  }

  private static List<Colouring.Peak> concat(Colouring first, Colouring second) {
    return Stream.concat(first.peaks().stream(), second.peaks().stream()).toList();
  }

  boolean has(Azimuth azimuth) {
    return head.has(onHead(azimuth));
  }

  /** Returns the response before the microphones. Its arrays are shared. */
  Ears response(Azimuth azimuth) {
    Ears response = head.response(onHead(azimuth), percent);
    return mirrored ? new Ears(response.right(), response.left()) : response;
  }

  /** Passes a signal or response through the microphones, in place. */
  Ears record(Ears ears) {
    return new Ears(left.apply(ears.left()), right.apply(ears.right()));
  }

  private Azimuth onHead(Azimuth azimuth) {
    return mirrored ? new Azimuth(-azimuth.degrees()) : azimuth;
  }
}
