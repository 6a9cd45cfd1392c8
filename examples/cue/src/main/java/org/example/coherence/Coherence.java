package org.example.coherence;

import org.harken.api.Blueprint;
import org.harken.api.Cochleagram;
import org.harken.api.CueExtractor;
import org.harken.api.CuePlugin;
import org.harken.api.Cues;
import org.harken.api.Framer;
import org.harken.api.Layout;
import org.harken.api.Setup;

/** Two cues for each bin: how alike the ears are, and how much louder the left one is. */
public final class Coherence implements CuePlugin {
  private static final double FLOOR = 1e-20;

  @Override
  public String name() {
    return "coherence";
  }

  @Override
  public String description() {
    return "the ears' correlation at no delay, and their difference in level";
  }

  @Override
  public Blueprint<CueExtractor> prepare(Setup setup) {
    return new Blueprint<>(setup.layout().withCues(name(), 2), () -> open(setup.layout()));
  }

  /** Blocks end anywhere, so each stream has a framer that keeps the unfinished frame. */
  private static CueExtractor open(Layout layout) {
    Framer framer = new Framer(layout);
    return block -> new Cues(framer.push(block, Coherence::cues).toArray(float[][][]::new));
  }

  private static float[][] cues(Cochleagram frame) {
    float[][] cues = new float[frame.bands()][];
    for (int band = 0; band < cues.length; band++) {
      double left = FLOOR;
      double right = FLOOR;
      double both = 0;
      for (int n = 0; n < frame.length(); n++) {
        left += frame.left(n, band) * frame.left(n, band);
        right += frame.right(n, band) * frame.right(n, band);
        both += frame.left(n, band) * frame.right(n, band);
      }
      cues[band] =
          new float[] {(float) (both / Math.sqrt(left * right)), (float) Math.log10(left / right)};
    }
    return cues;
  }
}
