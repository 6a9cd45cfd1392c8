package org.harken.features.ratemap;

import org.harken.api.Cochleagram;
import org.harken.api.Framer;
import org.harken.api.Layout;
import org.harken.api.Ratemap;
import org.harken.api.Spectrum;
import org.harken.numerics.Hann;
import org.harken.numerics.Kernels;

/** Smooths one stream's hair-cell output and measures its power, frame by frame. */
final class FiringRates implements Spectrum {
  private final float decay;
  private final float floor;
  private final Framer framer;
  private final float[] window;
  private final float[] leftRate;
  private final float[] rightRate;

  private Cochleagram smoothed;

  FiringRates(Layout layout, float decay, float floor) {
    this.floor = floor;
    this.decay = decay;
    framer = new Framer(layout);
    window = Hann.window(layout.frameLength());
    leftRate = new float[layout.bands()];
    rightRate = new float[layout.bands()];

    smoothed = Cochleagram.silence(layout.bands(), 0);
  }

  @Override
  public Ratemap process(Cochleagram block) {
    if (smoothed.length() != block.length()) {
      smoothed = Cochleagram.silence(block.bands(), block.length());
    }
    Kernels.bands().leakyIntegrate(block.left(), decay, leftRate, smoothed.left());
    Kernels.bands().leakyIntegrate(block.right(), decay, rightRate, smoothed.right());
    return new Ratemap(framer.push(smoothed, this::logPower).toArray(float[][]::new));
  }

  private float[] logPower(Cochleagram frame) {
    float[] energy = Kernels.bands().energy(frame.left(), frame.right(), window);
    float[] logPower = new float[frame.bands()];
    for (int band = 0; band < logPower.length; band++) {
      float power = energy[band] / (2 * window.length);
      logPower[band] = (float) Math.log(Math.max(power, floor));
    }
    return logPower;
  }
}
