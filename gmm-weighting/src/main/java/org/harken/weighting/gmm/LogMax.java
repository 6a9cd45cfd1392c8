package org.harken.weighting.gmm;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.harken.api.Expectation;
import org.harken.api.Ratemap;
import org.harken.api.Shifts;
import org.harken.api.Weights;
import org.harken.numerics.Kernels;
import org.harken.numerics.MixtureKernels;

/**
 * Explains a window as, in each bin, the louder of a target and a background (Ma et al. 2018,
 * section III-B). Written with hazards, the product of the two CDFs cancels from the target's
 * share, which keeps the far tails finite.
 */
final class LogMax implements Expectation {
  private final Ratemap ratemap;
  private final int frames;
  private final int bands;
  private final Shifts start;
  private final ShiftedSource target;
  private final ShiftedSource background;

  /** The paper's γ, by pair of components. */
  private final float[][] pairs;

  /** Bands from {@code audibleBands} up are left out of the model, and get no weight. */
  LogMax(Ratemap ratemap, int audibleBands, Gmm target, Gmm background, Shifts start) {
    this.ratemap = ratemap;
    this.start = start;
    frames = ratemap.frames();
    bands = ratemap.values()[0].length;
    int columns = frames + Math.floorMod(-frames, MixtureKernels.ROW_MULTIPLE);
    float[][] heard = new float[audibleBands][];
    Arrays.setAll(heard, band -> Arrays.copyOf(ratemap.band(band), columns));
    this.target = new ShiftedSource(target, heard);
    this.background = new ShiftedSource(background, heard);
    pairs = new float[target.components() * background.components()][columns];
  }

  /** Returns the model of at most so many of the frames, evenly spread. */
  LogMax thinned(int mostFrames) {
    if (frames <= mostFrames) {
      return this;
    }
    float[][] kept = new float[mostFrames][];
    Arrays.setAll(kept, i -> ratemap.values()[(2 * i + 1) * frames / (2 * mostFrames)]);
    return new LogMax(new Ratemap(kept), target.bands(), target.gmm, background.gmm, start);
  }

  @Override
  public Shifts start() {
    return new Shifts(start.target().clone(), start.background().clone());
  }

  @Override
  public Step expect(Shifts shifts) {
    double logLikelihood = explain(shifts);
    return new Step(
        new Shifts(target.expectedShift(frames), background.expectedShift(frames)), logLikelihood);
  }

  /** Returns each bin's chance that the target masks the background. */
  Weights weights(Shifts shifts) {
    explain(shifts);
    float[][] weights = new float[frames][bands];
    for (int band = 0; band < background.bands(); band++) {
      float[] sum = new float[pairs[0].length];
      for (float[][] component : background.masked) {
        Kernels.ROWS.addScaled(1, component[band], sum);
      }
      for (int frame = 0; frame < frames; frame++) {
        weights[frame][band] = Math.min(1, sum[frame]);
      }
    }
    return new Weights(weights);
  }

  /** Shares each frame among the pairs of components, and returns the mean log likelihood. */
  private double explain(Shifts shifts) {
    target.reset(shifts.target());
    background.reset(shifts.background());
    for (int x = 0; x < target.components(); x++) {
      for (int n = 0; n < background.components(); n++) {
        float[] score = pair(x, n);
        Kernels.MIXTURES.logProductOfSums(target.hazards[x], background.hazards[n], score);
        Kernels.ROWS.addScaled(1, target.logBelow[x], score);
        Kernels.ROWS.addScaled(1, background.logBelow[n], score);
      }
    }
    float[] logLikelihoods = Kernels.MIXTURES.softmaxColumns(pairs);
    for (int x = 0; x < target.components(); x++) {
      for (int n = 0; n < background.components(); n++) {
        float[] gamma = pair(x, n);
        Arrays.fill(gamma, frames, gamma.length, 0);
        Kernels.ROWS.addScaled(1, gamma, target.responsibility[x]);
        Kernels.ROWS.addScaled(1, gamma, background.responsibility[n]);
        // The target's share of a bin, hx / (hx + hn), is the chance that the background is masked.
        Kernels.MIXTURES.addShares(
            gamma,
            target.hazards[x],
            background.hazards[n],
            background.masked[n],
            target.masked[x]);
      }
    }
    return IntStream.range(0, frames).mapToDouble(frame -> logLikelihoods[frame]).sum() / frames;
  }

  private float[] pair(int x, int n) {
    return pairs[x * background.components() + n];
  }
}
