package org.harken.recurrent;

import java.util.Arrays;

/**
 * Picks every second frame of a block of a stream. Neighbouring frames overlap by half, so the
 * networks take only these, and a frame between has the answer of the one before.
 *
 * @param skipped the frames at the block's start that go with a pick of the block before
 * @param frames how many the block has
 */
record Stride(int skipped, int frames) {
  static final int LENGTH = 2;

  /** The empty block before a stream. */
  static final Stride START = new Stride(0, 0);

  /** Returns the stride of the next block. */
  Stride next(int count) {
    return new Stride(Math.floorMod(skipped - frames, LENGTH), count);
  }

  boolean picksAny() {
    return frames > skipped;
  }

  <T> T[] picked(T[] all) {
    T[] picked = Arrays.copyOf(all, (frames - skipped + LENGTH - 1) / LENGTH);
    Arrays.setAll(picked, i -> all[skipped + LENGTH * i]);
    return picked;
  }

  /** Returns an answer for each frame, from those for the picks and the last one before them. */
  <T> T[] spread(T before, T[] answers) {
    T[] all = Arrays.copyOf(answers, frames);
    Arrays.setAll(all, i -> i < skipped ? before : answers[(i - skipped) / LENGTH]);
    return all;
  }
}
