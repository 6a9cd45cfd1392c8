package org.harken.weighting.gmm;

import static org.harken.numerics.MixtureKernels.FRAMES;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.harken.numerics.Kernels;
import org.harken.numerics.NormalTail;

/**
 * One source's side of the log-max model, for one block of frames after another. Each matrix has a
 * row for each component.
 */
final class ShiftedSource {
  /**
   * How each component fits a block.
   *
   * @param hazards by bin: the density at what was heard, over the chance of being below
   * @param logBelow by frame: the log of the prior times the chance of being below in every band
   */
  record Fit(float[][] hazards, float[][] logBelow) {}

  /** By frame: the posterior, the paper's γ summed over the other source's components. */
  final float[][] responsibility;

  /** By bin: the part of that in which the other source masks this one. */
  final float[][] masked;

  final Gmm gmm;

  private final int bands;
  private final Supplier<NormalTail> tail;
  private final float[][] means;
  private final float[][] scales;
  private final float[] z;
  private final float[] zeros;
  private final Fit scratch;

  /** The fits by block, while the source is not adapted. */
  private final Map<Integer, Fit> kept = new HashMap<>();

  /** What the blocks so far add up to: responsibilities, and depths under what was heard. */
  private final float[] frames;

  private final float[] depths;
  private float[] shift = {};
  private boolean moved;

  /** Models the lowest {@code bands}. */
  ShiftedSource(Gmm gmm, int bands) {
    this.gmm = gmm;
    this.bands = bands;
    tail = Kernels.normalTail(bands);
    scratch = newFit();
    masked = rows(bands * FRAMES);
    means = rows(bands * FRAMES);
    scales = rows(bands * FRAMES);
    z = new float[bands * FRAMES];
    zeros = new float[bands * FRAMES];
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
    moved = !Arrays.equals(shift, newShift);
    if (moved) {
      kept.clear();
    }
    shift = newShift.clone();
    Arrays.fill(frames, 0);
    Arrays.fill(depths, 0);
    for (int k = 0; k < components(); k++) {
      float[] unshifted = gmm.means()[k];
      fill(means[k], band -> unshifted[band] + shift[band]);
    }
  }

  /** Starts on the block of some index, and returns a fit that holds until the next. */
  Fit hear(int index, float[] block) {
    for (int k = 0; k < components(); k++) {
      // Java 17 copies an array many times faster than it fills one.
      System.arraycopy(zeros, 0, responsibility[k], 0, FRAMES);
      System.arraycopy(zeros, 0, masked[k], 0, zeros.length);
    }
    return moved ? fit(block, scratch) : kept.computeIfAbsent(index, i -> fit(block, newFit()));
  }

  private Fit fit(float[] block, Fit into) {
    for (int k = 0; k < components(); k++) {
      Arrays.fill(into.logBelow[k], (float) Math.log(gmm.priors()[k]));
      standardise(block, means[k], scales[k], z);
      tail.get().measure(z, scales[k], into.hazards[k], into.logBelow[k]);
    }
    return into;
  }

  /** Counts a block, once its responsibilities have been shared out. */
  void count(float[] block, Fit fit) {
    for (int k = 0; k < components(); k++) {
      frames[k] += Kernels.rows().sum(responsibility[k]);
      addDepths(block, k, fit.hazards[k]);
    }
  }

  /** Returns the paper's update of β, from the mean of all that was heard in each band. */
  float[] expectedShift(float[] heard, int frameCount) {
    float[] expected = shift.clone();
    for (int band = 0; band < bands; band++) {
      float under =
          Kernels.rows().sum(Arrays.copyOfRange(depths, band * FRAMES, (band + 1) * FRAMES));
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
  private void addDepths(float[] block, int k, float[] hazards) {
    float[] mean = means[k], scale = scales[k], part = masked[k], sum = depths;
    for (int i = 0; i < sum.length; i++) {
      sum[i] += part[i] * (block[i] - mean[i] + hazards[i] / (scale[i] * scale[i]));
    }
  }

  private Fit newFit() {
    return new Fit(rows(bands * FRAMES), rows(FRAMES));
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
