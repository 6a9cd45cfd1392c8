package org.harken.recurrent;

import java.util.Arrays;
import org.harken.numerics.Kernels;

/** Sums for each ballot and azimuth, and the says that went into them. */
final class Count {
  private static final int BALLOTS = Ballot.ALL.size();

  /** Smaller says are dropped, for their products would be slow denormals. */
  static final float LEAST_SAY = 1e-8f;

  /** So much say for every direction alike, lest a few bins look certain. */
  private static final float DOUBT = 0.002f;

  private static final float KEPT = 0.94f;

  final float[][] sums;
  final float[] says = new float[BALLOTS];

  Count(int azimuths) {
    sums = new float[BALLOTS][];
    Arrays.setAll(sums, ballot -> new float[azimuths]);
  }

  /** Counts some of the rows, each with its say under each ballot. */
  static Count of(float[][] says, float[][] rows, int[] bins) {
    Count count = new Count(rows[0].length);
    float[][] chosenSays = new float[BALLOTS][bins.length];
    float[][] chosenRows = new float[bins.length][];
    for (int i = 0; i < bins.length; i++) {
      chosenRows[i] = rows[bins[i]];
      for (int ballot = 0; ballot < BALLOTS; ballot++) {
        chosenSays[ballot][i] = says[ballot][bins[i]];
        count.says[ballot] += says[ballot][bins[i]];
      }
    }
    Kernels.ROWS.multiply(chosenSays, chosenRows, new float[rows[0].length], count.sums);
    return count;
  }

  /** Lets a step's worth of the past fade. */
  void fade() {
    add(KEPT - 1, this);
    for (int ballot = 0; ballot < BALLOTS; ballot++) {
      if (says[ballot] < LEAST_SAY) {
        says[ballot] = 0;
        Arrays.fill(sums[ballot], 0);
      }
    }
  }

  /** Returns the sum of the says, compressed. */
  float amount(int ballot) {
    return root(root(says[ballot]));
  }

  void add(float factor, Count other) {
    for (int ballot = 0; ballot < BALLOTS; ballot++) {
      Kernels.ROWS.addScaled(factor, other.sums[ballot], sums[ballot]);
      says[ballot] += factor * other.says[ballot];
    }
  }

  /** Lets the product of these log chances cast one vote. */
  void voteIn(Count votes, float sharpness) {
    float[] chances = new float[sums[0].length];
    for (int ballot = 0; ballot < BALLOTS; ballot++) {
      float total =
          Kernels.ROWS.exp(sums[ballot], Kernels.ROWS.max(sums[ballot]), sharpness, chances);
      Kernels.ROWS.addScaled(says[ballot] / total, chances, votes.sums[ballot]);
      votes.says[ballot] += says[ballot];
    }
  }

  /** Returns the mean chances, compressed, with 0 for what chance alone would give. */
  float[] meanChance(int ballot) {
    float[] curve = sums[ballot].clone();
    float scale = 1 / (says[ballot] + DOUBT);
    for (int i = 0; i < curve.length; i++) {
      curve[i] = 4 * (root(root((curve[i] * curve.length + DOUBT) * scale)) - 1);
    }
    return curve;
  }

  /** Returns how far the mean log chances fall short of the best, with small gaps stretched. */
  float[] meanLog(int ballot) {
    float[] curve = sums[ballot].clone();
    float best = Kernels.ROWS.max(curve);
    float scale = 1 / (says[ballot] + DOUBT);
    for (int i = 0; i < curve.length; i++) {
      curve[i] = 1 - 2 * root((best - curve[i]) * scale + 0.002f);
    }
    return curve;
  }

  private static float root(float value) {
    return (float) Math.sqrt(value);
  }
}
