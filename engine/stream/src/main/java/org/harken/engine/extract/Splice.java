package org.harken.engine.extract;

import com.google.common.primitives.Floats;
import org.harken.api.Ears;

/**
 * Joins the output of one extractor to that of the next with no click. The old one can't be called
 * any more, so its last samples are mirrored about their end, which keeps its value and its slope,
 * and that is faded into the new.
 */
final class Splice {
  private static final double SECONDS = 0.005;

  private Ears last;
  private Ears mirrored = Ears.silence(0);
  private int faded;

  Splice(int rate) {
    last = Ears.silence((int) (SECONDS * rate) + 1);
  }

  /** Says that what follows does not go on from what came before. */
  void cut() {
    mirrored = new Ears(mirrored(last.left()), mirrored(last.right()));
    faded = 0;
  }

  private static float[] mirrored(float[] samples) {
    int end = samples.length - 1;
    float[] mirrored = new float[end];
    for (int n = 0; n < end; n++) {
      mirrored[n] = 2 * samples[end] - samples[end - 1 - n];
    }
    return mirrored;
  }

  /** Changes the next block in place, and returns it. */
  Ears next(Ears block) {
    for (int n = 0; n < block.length() && faded < mirrored.length(); n++, faded++) {
      float old = (float) (1 + Math.cos(Math.PI * faded / mirrored.length())) / 2;
      block.left()[n] += old * (mirrored.left()[faded] - block.left()[n]);
      block.right()[n] += old * (mirrored.right()[faded] - block.right()[n]);
    }
    Ears tail = block.slice(Math.max(0, block.length() - last.length()), block.length());
    last =
        new Ears(Floats.concat(last.left(), tail.left()), Floats.concat(last.right(), tail.right()))
            .slice(tail.length(), tail.length() + last.length());
    return block;
  }
}
