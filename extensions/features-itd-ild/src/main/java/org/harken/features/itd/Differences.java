package org.harken.features.itd;

import java.util.stream.IntStream;
import org.harken.api.Cochleagram;
import org.harken.api.CueExtractor;
import org.harken.api.Cues;
import org.harken.api.Framer;
import org.harken.api.Layout;
import org.harken.api.Ratemap;
import org.harken.numerics.Correlogram;

/** Measures one stream's time and level differences, frame by frame. */
final class Differences implements CueExtractor {
  private final double samplesPerMilli;
  private final Framer framer;
  private final Correlogram correlogram;
  private final float[] correlation;

  Differences(Layout layout, double longestMillis) {
    samplesPerMilli = layout.sampleRate() / 1000.0;
    framer = new Framer(layout);
    int maxLag = (int) Math.ceil(longestMillis * samplesPerMilli);
    correlogram =
        new Correlogram(layout.bands(), layout.frameLength(), maxLag, Ratemap.SILENT_POWER);
    correlation = new float[correlogram.lags()];
  }

  @Override
  public Cues process(Cochleagram block) {
    return new Cues(framer.push(block, this::differences).toArray(float[][][]::new));
  }

  private float[][] differences(Cochleagram frame) {
    correlogram.measure(frame.left(), frame.right());
    return IntStream.range(0, frame.bands())
        .mapToObj(band -> new float[] {timeDifference(band), correlogram.levelDifference(band)})
        .toArray(float[][]::new);
  }

  private float timeDifference(int band) {
    correlogram.correlation(band, correlation);
    int middle = correlation.length / 2;
    // Silence has no peak, and stays in the middle.
    int peak = middle;
    for (int lag = 0; lag < correlation.length; lag++) {
      peak = correlation[lag] > correlation[peak] ? lag : peak;
    }
    return (float) ((middle - peak - fraction(peak)) / samplesPerMilli);
  }

  /**
   * Returns where, within half a sample of a peak, a Gaussian through its neighbours is highest.
   */
  private double fraction(int peak) {
    if (peak == 0 || peak == correlation.length - 1) {
      return 0;
    }
    double riseBefore = Math.log(correlation[peak] / (double) correlation[peak - 1]);
    double fallAfter = Math.log(correlation[peak] / (double) correlation[peak + 1]);
    double fraction = (riseBefore - fallAfter) / (2 * (riseBefore + fallAfter));
    // No Gaussian fits a flat top, or a neighbour that is not positive.
    return Double.isFinite(fraction) ? fraction : 0;
  }
}
