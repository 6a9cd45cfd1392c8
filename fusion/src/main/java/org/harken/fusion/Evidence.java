package org.harken.fusion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.harken.numerics.Kernels;

/** Pools the bins of a window into curves over azimuth, under each {@link View}. */
final class Evidence {
  static final int GROUPS = 8;
  static final int VIEWS = View.ALL.size();

  /** For each view: two means over all bands, and the votes of frames and of glimpses. */
  static final int OVERALL_CURVES = 4 * VIEWS;

  static final int POWERS = 2 * GROUPS + 1;

  /** A speech sound stands clear of a masker for about this many frames. */
  private static final int GLIMPSE_FRAMES = 5;

  /** Neighbouring bins are far from independent, so a glimpse's product is softened. */
  private static final float GLIMPSE_TEMPERATURE = 12;

  /** So much weight of a flat distribution is added, so that a few bins can't look certain. */
  private static final float PRIOR_COUNT = 0.5f;

  /** Indexed [group][view][direction]: the log of the mean probability, relative to chance. */
  final float[][][] logMean = new float[GROUPS][][];

  /** Indexed [group][view][direction]: the mean log probability, less its best direction's. */
  final float[][][] meanLog = new float[GROUPS][][];

  /** Indexed [group][view]: the mean of what the bins count. */
  final float[][] meanCount = new float[GROUPS][VIEWS];

  /** Logs of shares of the window's power: in each group, all and the target's; then its total. */
  final float[] power = new float[POWERS];

  /** Indexed [curve][direction]. */
  final List<float[]> overall = new ArrayList<>();

  private final Bins bins;
  private final float[] zeros;

  Evidence(Bins bins) {
    this.bins = bins;
    zeros = new float[bins.directions];
    Sums all = new Sums();
    for (int group = 0; group < GROUPS; group++) {
      int from = group * bins.bands / GROUPS;
      int to = (group + 1) * bins.bands / GROUPS;
      Sums sums = sum(from, to);
      all.add(sums);
      power[2 * group] = logShare(bins.powerShare(from, to, false));
      power[2 * group + 1] = logShare(bins.powerShare(from, to, true));
      logMean[group] = logOfMean(sums.probability, sums.count);
      meanLog[group] = meanOfLog(sums.logProbability, sums.count);
      for (int view = 0; view < VIEWS; view++) {
        meanCount[group][view] = sums.count[view] / Math.max(1, (to - from) * bins.frames);
      }
    }
    power[2 * GROUPS] = logShare(bins.powerShare(0, bins.bands, true));
    Collections.addAll(overall, logOfMean(all.probability, all.count));
    Collections.addAll(overall, meanOfLog(all.logProbability, all.count));
    addVotes();
  }

  static float logShare(float share) {
    return (float) Math.log(share + 1e-5);
  }

  /** Weighted sums, by view. */
  private final class Sums {
    final float[][] probability = new float[VIEWS][bins.directions];
    final float[][] logProbability = new float[VIEWS][bins.directions];
    final float[] count = new float[VIEWS];

    void add(Sums other) {
      for (int view = 0; view < VIEWS; view++) {
        Kernels.rows().addScaled(1, other.probability[view], probability[view]);
        Kernels.rows().addScaled(1, other.logProbability[view], logProbability[view]);
        count[view] += other.count[view];
      }
    }

    /** Lets the weighted product of these bins cast one vote, as heavy as they count. */
    void voteInto(Sums votes, float temperature, float[] scratch) {
      for (int view = 0; view < VIEWS; view++) {
        float[] product = logProbability[view];
        float total =
            Kernels.rows().exp(product, Kernels.rows().max(product), 1 / temperature, scratch);
        Kernels.rows().addScaled(count[view] / total, scratch, votes.probability[view]);
        votes.count[view] += count[view];
      }
    }
  }

  private Sums sum(int fromBand, int toBand) {
    int width = toBand - fromBand;
    float[][] counts = new float[VIEWS][width * bins.frames];
    float[][] probabilities = new float[width * bins.frames][];
    float[][] logs = new float[width * bins.frames][];
    Sums sums = new Sums();
    for (int i = 0; i < logs.length; i++) {
      int bin = i / width * bins.bands + fromBand + i % width;
      probabilities[i] = bins.probabilities[bin];
      logs[i] = bins.logProbabilities[bin];
      for (int view = 0; view < VIEWS; view++) {
        counts[view][i] = bins.counts[view][bin];
        sums.count[view] += counts[view][i];
      }
    }
    Kernels.rows().multiply(counts, probabilities, zeros, sums.probability);
    Kernels.rows().multiply(counts, logs, zeros, sums.logProbability);
    return sums;
  }

  /** The paper's fusion, frame by frame and glimpse by glimpse. */
  private void addVotes() {
    Sums frameVotes = new Sums();
    Sums glimpseVotes = new Sums();
    Sums frame = new Sums();
    Sums glimpse = new Sums();
    float[][] counts = new float[VIEWS][bins.bands];
    float[] scratch = new float[bins.directions];
    for (int index = 0; index < bins.frames; index++) {
      int first = index * bins.bands;
      for (int view = 0; view < VIEWS; view++) {
        System.arraycopy(bins.counts[view], first, counts[view], 0, bins.bands);
        frame.count[view] = Kernels.rows().sum(counts[view]);
      }
      float[][] logs = Arrays.copyOfRange(bins.logProbabilities, first, first + bins.bands);
      Kernels.rows().multiply(counts, logs, zeros, frame.logProbability);
      frame.voteInto(frameVotes, 1, scratch);
      glimpse.add(frame);
      if ((index + 1) % GLIMPSE_FRAMES == 0 || index + 1 == bins.frames) {
        glimpse.voteInto(glimpseVotes, GLIMPSE_TEMPERATURE, scratch);
        glimpse = new Sums();
      }
    }
    Collections.addAll(overall, logOfMean(frameVotes.probability, frameVotes.count));
    Collections.addAll(overall, logOfMean(glimpseVotes.probability, glimpseVotes.count));
  }

  private float[][] logOfMean(float[][] sums, float[] counts) {
    float[][] curves = new float[VIEWS][bins.directions];
    for (int view = 0; view < VIEWS; view++) {
      for (int i = 0; i < bins.directions; i++) {
        float overChance =
            (sums[view][i] * bins.directions + PRIOR_COUNT) / (counts[view] + PRIOR_COUNT);
        curves[view][i] = (float) Math.log(overChance + 0.02f);
      }
    }
    return curves;
  }

  private float[][] meanOfLog(float[][] sums, float[] counts) {
    float[][] curves = new float[VIEWS][bins.directions];
    for (int view = 0; view < VIEWS; view++) {
      float best = Kernels.rows().max(sums[view]);
      for (int i = 0; i < bins.directions; i++) {
        // The root spreads out the small differences near the best, which are the ones that matter.
        curves[view][i] =
            -(float) Math.sqrt((best - sums[view][i]) / (counts[view] + PRIOR_COUNT) + 0.01f);
      }
    }
    return curves;
  }
}
