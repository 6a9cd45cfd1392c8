package org.harken.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Cuts one stream's blocks, of any size, into the overlapping frames of a {@link Layout}. */
public final class Framer {
  private final Cochleagram frame;
  private final int hopValues;
  private int filled;

  /** Starts before the first sample of a stream. */
  public Framer(Layout layout) {
    frame = Cochleagram.silence(layout.bands(), layout.frameLength());
    hopValues = layout.hop() * layout.bands();
  }

  /**
   * Takes the next block.
   *
   * @param <T> what is computed from a frame
   * @param perFrame called for each frame that the block completes; it must neither change nor keep
   *     its argument
   * @return what {@code perFrame} gave, in order
   */
  public <T> List<T> push(Cochleagram block, Function<Cochleagram, T> perFrame) {
    List<T> results = new ArrayList<>();
    int frameValues = frame.left().length;
    for (int taken = 0; taken < block.left().length; ) {
      int count = Math.min(frameValues - filled, block.left().length - taken);
      copy(block, taken, filled, count);
      taken += count;
      filled += count;
      if (filled == frameValues) {
        results.add(perFrame.apply(frame));
        filled -= hopValues;
        copy(frame, hopValues, 0, filled);
      }
    }
    return results;
  }

  /** Returns a copy of the samples from the start of the next frame up to now. */
  public Cochleagram pending() {
    return new Cochleagram(
        frame.bands(), Arrays.copyOf(frame.left(), filled), Arrays.copyOf(frame.right(), filled));
  }

  private void copy(Cochleagram source, int from, int to, int count) {
    System.arraycopy(source.left(), from, frame.left(), to, count);
    System.arraycopy(source.right(), from, frame.right(), to, count);
  }
}
