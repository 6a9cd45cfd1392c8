package org.harken.features.ccf;

import org.harken.api.Cochleagram;
import org.harken.api.CueExtractor;
import org.harken.api.Cues;
import org.harken.api.Framer;
import org.harken.api.Layout;
import org.harken.api.Ratemap;
import org.harken.numerics.Hann;
import org.harken.numerics.Kernels;

/** Compares the ears, frame by frame. A source on the left peaks below the middle lag. */
final class Correlator implements CueExtractor {
  private static final double EPSILON = Ratemap.SILENT_POWER;

  private final Framer framer;
  private final float[] window;
  private final int maxLag;
  private final float[] paddedLeft;
  private final float[] right;
  private final float[] leftEnergy;
  private final float[] rightEnergy;
  private final float[][] products;

  Correlator(Layout layout, int maxLag) {
    this.maxLag = maxLag;
    int bands = layout.bands();
    framer = new Framer(layout);
    window = Hann.window(layout.frameLength());
    paddedLeft = new float[(window.length + 2 * maxLag) * bands];
    right = new float[window.length * bands];
    leftEnergy = new float[bands];
    rightEnergy = new float[bands];
    products = new float[2 * maxLag + 1][bands];
  }

  @Override
  public Cues process(Cochleagram block) {
    return new Cues(framer.push(block, this::cuesOfFrame).toArray(float[][][]::new));
  }

  private float[][] cuesOfFrame(Cochleagram frame) {
    Kernels.BANDS.window(frame.left(), window, maxLag, paddedLeft, leftEnergy);
    Kernels.BANDS.window(frame.right(), window, 0, right, rightEnergy);
    Kernels.BANDS.correlate(paddedLeft, right, products);
    float[][] cues = new float[frame.bands()][];
    for (int band = 0; band < cues.length; band++) {
      cues[band] = cuesOfBand(band);
    }
    return cues;
  }

  private float[] cuesOfBand(int band) {
    double leftPower = leftEnergy[band];
    double rightPower = rightEnergy[band];
    float scale = (float) (1 / (Math.sqrt(leftPower * rightPower) + EPSILON));
    float[] cues = new float[products.length + 1];
    for (int lag = 0; lag < products.length; lag++) {
      cues[lag] = products[lag][band] * scale;
    }
    double floor = EPSILON * window.length;
    cues[products.length] = (float) (10 * Math.log10((leftPower + floor) / (rightPower + floor)));
    return cues;
  }
}
