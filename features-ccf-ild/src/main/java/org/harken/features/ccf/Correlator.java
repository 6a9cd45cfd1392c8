package org.harken.features.ccf;

import org.harken.api.Cochleagram;
import org.harken.api.CueExtractor;
import org.harken.api.Cues;
import org.harken.api.Framer;
import org.harken.api.Layout;
import org.harken.numerics.Correlogram;

/** Compares the ears, frame by frame. A source on the left peaks below the middle lag. */
final class Correlator implements CueExtractor {
  private final Framer framer;
  private final Correlogram correlogram;

  Correlator(Layout layout, int maxLag, float floor) {
    framer = new Framer(layout);
    correlogram = new Correlogram(layout.bands(), layout.frameLength(), maxLag, floor);
  }

  @Override
  public Cues process(Cochleagram block) {
    return new Cues(framer.push(block, this::cuesOfFrame).toArray(float[][][]::new));
  }

  private float[][] cuesOfFrame(Cochleagram frame) {
    correlogram.measure(frame.left(), frame.right());
    float[][] cues = new float[frame.bands()][];
    for (int band = 0; band < cues.length; band++) {
      cues[band] = new float[correlogram.lags() + 1];
      correlogram.correlation(band, cues[band]);
      cues[band][correlogram.lags()] = correlogram.levelDifference(band);
    }
    return cues;
  }
}
