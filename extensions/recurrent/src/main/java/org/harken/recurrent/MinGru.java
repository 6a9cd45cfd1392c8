package org.harken.recurrent;

import org.harken.numerics.Activation;
import org.harken.numerics.Node;

/**
 * A recurrent layer whose gates see only its input (the minGRU of Feng et al., 2024). Each value is
 * a running mean at a learned rate, so it stays bounded in a stream of any length.
 */
final class MinGru {

  private final String name;
  private final float[][] state;
  private final float[] leanings;

  /** Makes so many memories of the same weights, which take the rows in turn. */
  MinGru(String name, int width, int count) {
    this.name = name;
    state = new float[count][width];
    // The values start out at all speeds, from 0.7 s down to one frame.
    leanings = new float[width];
    for (int i = 0; i < width; i++) {
      leanings[i] = 6f * i / width - 4;
    }
  }

  /** Takes a row for each of the next frames, and returns the memory after each. */
  Node next(Node in) {
    Node rates =
        in.through(name + ".rate", leanings.length)
            .plus(in.graph().constant(leanings).repeated(in.rows()), Activation.SIGMOID)
            .scaled(1 - Format.SLOWEST_MEMORY, Format.SLOWEST_MEMORY);
    return in.through(name + ".value", leanings.length).smoothed(rates, state);
  }
}
