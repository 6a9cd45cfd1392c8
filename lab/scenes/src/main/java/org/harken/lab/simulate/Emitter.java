package org.harken.lab.simulate;

import org.harken.acoustics.Colouring;
import org.harken.acoustics.Dice;

/** A source that can be played again and again, never quite the same. */
@FunctionalInterface
interface Emitter {
  /** Returns so many dry samples, at any level. */
  float[] play(int length, Dice dice);

  default Emitter coloured(Colouring colouring) {
    return (length, dice) -> colouring.apply(play(length, dice));
  }
}
