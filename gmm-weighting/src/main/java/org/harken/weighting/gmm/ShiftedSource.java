package org.harken.weighting.gmm;

import static org.harken.numerics.MixtureKernels.FRAMES;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.harken.numerics.Kernels;
import org.harken.numerics.NormalTail;

/**
 * One source's side of the log-max model, for one block of frames after another. Each matrix has a
 * row for each component.
 */
final class ShiftedSource {
  /** By bin: the density at what was heard, over the chance of being below. */
  final float[][] hazards;

  /** By frame: the log of the prior times the chance of being below in every band. */
  final float[][] logBelow;

  /** By frame: the posterior, the paper's γ summed over the other source's components. */
  final float[][] responsibility;

  /** By bin: the part of that in which the other source masks this one. */
  final float[][] masked;

  final Gmm gmm;

  private final int bands;
  private final NormalTail tail;
  private final float[][] means;
  private final float[][] scales;
  private final float[][] z;

  /** What the blocks so far add up to: responsibilities, and depths under what was heard. */
  private final float[] frames;

  private final float[] depths;
  private float[] shift = {};

  /** Models the lowest {@code bands}. */
  ShiftedSource(Gmm gmm, int bands) {
    this.gmm = gmm;
    this.bands = bands;
    tail = Kernels.MIXTURES.normalTail(bands);
    hazards = rows(bands * FRAMES);
    masked = rows(bands * FRAMES);
    means = rows(bands * FRAMES);
    scales = rows(bands * FRAMES);
    z = rows(bands * FRAMES);
    logBelow = rows(FRAMES);
    responsibility = rows(FRAMES);
    frames = new float[components()];
    depths = new float[bands * FRAMES];
    for (int k = 0; k < components(); k++) {
      float[] variances = gmm.variances()[k];
      fill(scales[k], band -> 1 / Math.sqrt(variances[band]));
    }
  }

  int components() {
    return gmm.components();
  }

  /** Starts an expectation step with the means shifted. */
  void start(float[] newShift) {
    shift = newShift.clone();
    Arrays.fill(frames, 0);
    Arrays.fill(depths, 0);
    for (int k = 0; k < components(); k++) {
      float[] unshifted = gmm.means()[k];
      fill(means[k], band -> unshifted[band] + shift[band]);
    }
  }

  /** Starts on the next block. */
  void hear(float[] block) {
    for (int k = 0; k < components(); k++) {
      Arrays.fill(responsibility[k], 0);
      Arrays.fill(masked[k], 0);
      Arrays.fill(logBelow[k], (float) Math.log(gmm.priors()[k]));
      standardise(block, means[k], scales[k], z[k]);
      tail.measure(z[k], scales[k], hazards[k], logBelow[k]);
    }
  }

  /** Counts the block, once its responsibilities have been shared out. */
  void count() {
    for (int k = 0; k < components(); k++) {
      frames[k] += Kernels.ROWS.sum(responsibility[k]);
      addDepths(masked[k], z[k], hazards[k], scales[k], depths);
    }
  }

  /** Returns the paper's update of β, from the mean of all that was heard in each band. */
  float[] expectedShift(float[] heard, int frameCount) {
    float[] expected = shift.clone();
    for (int band = 0; band < bands; band++) {
      float under =
          Kernels.ROWS.sum(Arrays.copyOfRange(depths, band * FRAMES, (band + 1) * FRAMES));
      for (int k = 0; k < components(); k++) {
        under += frames[k] * gmm.means()[k][band];
      }
      expected[band] = heard[band] - under / frameCount;
    }
    return expected;
  }

  private static void standardise(float[] block, float[] means, float[] scales, float[] z) {
    for (int i = 0; i < z.length; i++) {
      z[i] = (block[i] - means[i]) * scales[i];
    }
  }

  /** A source that is masked is expected at its mean below what was heard, μ - σ²·hazard. */
  private static void addDepths(
      float[] masked, float[] z, float[] hazards, float[] scales, float[] depths) {
    for (int i = 0; i < depths.length; i++) {
      depths[i] += masked[i] * (z[i] * scales[i] + hazards[i]) / (scales[i] * scales[i]);
    }
  }

  private void fill(float[] block, IntToDoubleFunction ofBand) {
    for (int band = 0; band < bands; band++) {
      Arrays.fill(block, band * FRAMES, (band + 1) * FRAMES, (float) ofBand.applyAsDouble(band));
    }
  }

  private float[][] rows(int length) {
    return new float[components()][length];
  }
}
