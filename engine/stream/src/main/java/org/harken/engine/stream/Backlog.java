package org.harken.engine.stream;

import java.util.Arrays;
import org.harken.api.Cochleagram;
import org.harken.api.Layout;

/** The last frame's worth of hair-cell output, from which a stage that is swapped in catches up. */
final class Backlog {
  private final Cochleagram kept;

  Backlog(Layout layout) {
    kept = Cochleagram.silence(layout.bands(), layout.frameLength());
  }

  /** Takes a piece, unless so many samples are to follow at once that none of it would stay. */
  void add(Cochleagram piece, int following) {
    if (following < kept.length()) {
      shiftIn(piece.left(), kept.left());
      shiftIn(piece.right(), kept.right());
    }
  }

  /** Returns a copy of the last samples. */
  Cochleagram last(int samples) {
    int end = kept.left().length;
    int from = end - samples * kept.bands();
    return new Cochleagram(
        kept.bands(),
        Arrays.copyOfRange(kept.left(), from, end),
        Arrays.copyOfRange(kept.right(), from, end));
  }

  private static void shiftIn(float[] values, float[] into) {
    int count = Math.min(values.length, into.length);
    System.arraycopy(into, count, into, 0, into.length - count);
    System.arraycopy(values, values.length - count, into, into.length - count, count);
  }
}
