package org.harken.weighting.gmm;

import static org.harken.numerics.MixtureKernels.FRAMES;

import java.util.Arrays;
import org.harken.api.Expectation;
import org.harken.api.Ratemap;
import org.harken.api.Shifts;
import org.harken.api.Weights;
import org.harken.numerics.Kernels;

/**
 * Explains a window as, in each bin, the louder of a target and a background (Ma et al. 2018,
 * section III-B). Written with hazards, the product of the two CDFs cancels from the target's
 * share, which keeps the far tails finite.
 */
final class LogMax implements Expectation {
  private final Ratemap ratemap;
  private final int frames;
  private final int audibleBands;
  private final Shifts start;
  private final ShiftedSource target;
  private final ShiftedSource background;

  /** The ratemap in the blocks of {@link org.harken.numerics.MixtureKernels}. */
  private final float[][] blocks;

  private final float[] meanLevels;

  /** The paper's γ in one block, by pair of components. */
  private final float[][] pairs;

  /** Bands from {@code audibleBands} up are left out of the model, and get no weight. */
  LogMax(Ratemap ratemap, int audibleBands, Gmm target, Gmm background, Shifts start) {
    this.ratemap = ratemap;
    this.audibleBands = audibleBands;
    this.start = start;
    this.target = new ShiftedSource(target, audibleBands);
    this.background = new ShiftedSource(background, audibleBands);
    frames = ratemap.frames();
    pairs = new float[target.components() * background.components()][FRAMES];
    blocks = new float[(frames + FRAMES - 1) / FRAMES][audibleBands * FRAMES];
    meanLevels = new float[audibleBands];
    for (int band = 0; band < audibleBands; band++) {
      float[] levels = ratemap.band(band);
      meanLevels[band] = Kernels.rows().sum(levels) / frames;
      for (int block = 0; block < blocks.length; block++) {
        System.arraycopy(levels, block * FRAMES, blocks[block], band * FRAMES, framesOf(block));
      }
    }
  }

  /** Returns the model of at most so many of the frames, evenly spread. */
  LogMax thinned(int mostFrames) {
    if (frames <= mostFrames) {
      return this;
    }
    float[][] kept = new float[mostFrames][];
    Arrays.setAll(kept, i -> ratemap.values()[(2 * i + 1) * frames / (2 * mostFrames)]);
    return new LogMax(new Ratemap(kept), audibleBands, target.gmm, background.gmm, start);
  }

  @Override
  public Shifts start() {
    return new Shifts(start.target().clone(), start.background().clone());
  }

  @Override
  public Step expect(Shifts shifts) {
    target.start(shifts.target());
    background.start(shifts.background());
    double logLikelihood = 0;
    for (int block = 0; block < blocks.length; block++) {
      logLikelihood += explain(block);
    }
    return new Step(
        new Shifts(
            target.expectedShift(meanLevels, frames), background.expectedShift(meanLevels, frames)),
        logLikelihood / frames);
  }

  /** Returns each bin's chance that the target masks the background. */
  Weights weights(Shifts shifts) {
    target.start(shifts.target());
    background.start(shifts.background());
    float[][] weights = new float[frames][ratemap.values()[0].length];
    for (int block = 0; block < blocks.length; block++) {
      explain(block);
      float[] sum = new float[audibleBands * FRAMES];
      for (float[] component : background.masked) {
        Kernels.rows().addScaled(1, component, sum);
      }
      for (int frame = 0; frame < framesOf(block); frame++) {
        for (int band = 0; band < audibleBands; band++) {
          weights[block * FRAMES + frame][band] = Math.min(1, sum[band * FRAMES + frame]);
        }
      }
    }
    return new Weights(weights);
  }

  /** Shares each frame of a block among the pairs of components, and returns the log likelihood. */
  private double explain(int block) {
    ShiftedSource.Fit own = target.hear(block, blocks[block]);
    ShiftedSource.Fit other = background.hear(block, blocks[block]);
    for (int x = 0; x < target.components(); x++) {
      for (int n = 0; n < background.components(); n++) {
        float[] score = pair(x, n);
        Kernels.rows().add(own.logBelow()[x], other.logBelow()[n], score);
        Kernels.mixtures().addLogProducts(own.hazards()[x], other.hazards()[n], score);
      }
    }
    float[] logLikelihoods = Kernels.mixtures().softmax(pairs);
    for (int x = 0; x < target.components(); x++) {
      for (int n = 0; n < background.components(); n++) {
        float[] gamma = pair(x, n);
        Arrays.fill(gamma, framesOf(block), FRAMES, 0);
        Kernels.rows().addScaled(1, gamma, target.responsibility[x]);
        Kernels.rows().addScaled(1, gamma, background.responsibility[n]);
        // The target's share of a bin, hx / (hx + hn), is the chance that the background is masked.
        Kernels.mixtures()
            .addShares(
                gamma,
                own.hazards()[x],
                other.hazards()[n],
                background.masked[n],
                target.masked[x]);
      }
    }
    target.count(blocks[block], own);
    background.count(blocks[block], other);
    return Kernels.rows().sum(Arrays.copyOf(logLikelihoods, framesOf(block)));
  }

  private int framesOf(int block) {
    return Math.min(FRAMES, frames - block * FRAMES);
  }

  private float[] pair(int x, int n) {
    return pairs[x * background.components() + n];
  }
}
