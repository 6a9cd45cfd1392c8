package org.harken.recurrent;

import java.util.Arrays;
import org.harken.numerics.Kernels;

/** Sums for each selection and azimuth, and the weights that went into them. */
final class VoteHistogram {
  private static final int SELECTIONS = BinSelection.ALL.size();

  /** Smaller weights are dropped, for their products would be slow denormals. */
  static final float LEAST_WEIGHT = 1e-8f;

  final float[][] sums;
  final float[] weights = new float[SELECTIONS];

  VoteHistogram(int azimuths) {
    sums = new float[SELECTIONS][];
    Arrays.setAll(sums, selection -> new float[azimuths]);
  }

  /** Counts some of the rows, each with its weight under each selection. */
  static VoteHistogram of(float[][] weights, float[][] rows, int[] bins) {
    VoteHistogram count = new VoteHistogram(rows[0].length);
    float[][] chosenWeights = new float[SELECTIONS][bins.length];
    float[][] chosenRows = new float[bins.length][];
    for (int i = 0; i < bins.length; i++) {
      chosenRows[i] = rows[bins[i]];
      for (int selection = 0; selection < SELECTIONS; selection++) {
        chosenWeights[selection][i] = weights[selection][bins[i]];
        count.weights[selection] += weights[selection][bins[i]];
      }
    }
    Kernels.rows().multiply(chosenWeights, chosenRows, new float[rows[0].length], count.sums);
    return count;
  }

  /** Lets a step's worth of the past fade. */
  void fade() {
    add(Format.HISTOGRAM_DECAY - 1, this);
    for (int selection = 0; selection < SELECTIONS; selection++) {
      if (weights[selection] < LEAST_WEIGHT) {
        weights[selection] = 0;
        Arrays.fill(sums[selection], 0);
      }
    }
  }

  /** Returns the sum of the weights, compressed. */
  float amount(int selection) {
    return root(root(weights[selection]));
  }

  void add(float factor, VoteHistogram other) {
    for (int selection = 0; selection < SELECTIONS; selection++) {
      Kernels.rows().addScaled(factor, other.sums[selection], sums[selection]);
      weights[selection] += factor * other.weights[selection];
    }
  }

  /** Lets the product of these log chances cast one vote. */
  void voteIn(VoteHistogram votes, float sharpness) {
    float[] chances = new float[sums[0].length];
    for (int selection = 0; selection < SELECTIONS; selection++) {
      float total =
          Kernels.rows()
              .exp(sums[selection], Kernels.rows().max(sums[selection]), sharpness, chances);
      Kernels.rows().addScaled(weights[selection] / total, chances, votes.sums[selection]);
      votes.weights[selection] += weights[selection];
    }
  }

  /** Returns the mean chances, compressed, with 0 for what chance alone would give. */
  float[] meanChance(int selection) {
    float[] curve = sums[selection].clone();
    float scale = 1 / (weights[selection] + Format.HISTOGRAM_PRIOR);
    for (int i = 0; i < curve.length; i++) {
      curve[i] = 4 * (root(root((curve[i] * curve.length + Format.HISTOGRAM_PRIOR) * scale)) - 1);
    }
    return curve;
  }

  /** Returns how far the mean log chances fall short of the best, with small gaps stretched. */
  float[] meanLog(int selection) {
    float[] curve = sums[selection].clone();
    float best = Kernels.rows().max(curve);
    float scale = 1 / (weights[selection] + Format.HISTOGRAM_PRIOR);
    for (int i = 0; i < curve.length; i++) {
      curve[i] = 1 - 2 * root((best - curve[i]) * scale + 0.002f);
    }
    return curve;
  }

  private static float root(float value) {
    return (float) Math.sqrt(value);
  }
}
