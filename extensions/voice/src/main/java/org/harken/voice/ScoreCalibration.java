package org.harken.voice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.harken.api.CosineScoring;
import org.harken.api.VoicePrint;

/**
 * The scores of held-out pairs against each other, and the {@link CosineScoring} that fits them.
 */
final class ScoreCalibration {
  /** What an untrained model has. */
  static final float[] ROUGH = {0.8f, 0.3f, 0.12f, 1};

  private static final int STRANGERS_PER_PAIR = 20;
  private static final int SEARCH_ROUNDS = 300;

  /** The prints of a pair. */
  record Prints(int talker, VoicePrint first, VoicePrint second) {}

  private record Trial(double cosine, double firstSeconds, double secondSeconds) {
    Trial(VoicePrint first, VoicePrint second) {
      this(first.cosine(second), first.seconds(), second.seconds());
    }

    double score(CosineScoring scoring) {
      return scoring.logLikelihoodRatio(cosine, firstSeconds, secondSeconds);
    }
  }

  private final List<Trial> same = new ArrayList<>();
  private final List<Trial> strangers = new ArrayList<>();

  /**
   * Nobody has labelled the talkers' pitch, so the more alike half stands for those of like pitch.
   */
  private final List<Trial> likeStrangers = new ArrayList<>();

  ScoreCalibration(List<Prints> pairs) {
    for (int i = 0; i < pairs.size(); i++) {
      Prints own = pairs.get(i);
      same.add(new Trial(own.first(), own.second()));
      List<Prints> others =
          IntStream.range(i + 1, i + pairs.size())
              .mapToObj(j -> pairs.get(j % pairs.size()))
              .filter(other -> other.talker() != own.talker())
              .limit(STRANGERS_PER_PAIR)
              .sorted(Comparator.comparingDouble(other -> -own.first().cosine(other.first())))
              .toList();
      List<Trial> trials =
          others.stream().map(other -> new Trial(own.first(), other.second())).toList();
      strangers.addAll(trials);
      likeStrangers.addAll(trials.subList(0, (trials.size() + 1) / 2));
    }
  }

  static CosineScoring scoring(float[] values) {
    return new CosineScoring(values[0], values[1], values[2], values[3]);
  }

  /** Returns the share of errors at the cosine that makes as many of each kind. */
  double equalErrorRate() {
    double[] own = same.stream().mapToDouble(Trial::cosine).sorted().toArray();
    for (int missed = 0; missed < own.length; missed++) {
      double threshold = own[missed];
      long accepted = strangers.stream().filter(trial -> trial.cosine() >= threshold).count();
      if (accepted * own.length <= (long) missed * strangers.size()) {
        return (double) missed / own.length;
      }
    }
    return 1;
  }

  /** Returns the values of least cost, by a search along each in turn. */
  float[] fitted() {
    float[] best = ROUGH.clone();
    double least = cost(best);
    float[] steps = {0.1f, 0.1f, 0.02f, 0.5f};
    for (int round = 0; round < SEARCH_ROUNDS && !strangers.isEmpty(); round++) {
      for (int i = 0; i < best.length; i++) {
        float[] tried = best.clone();
        tried[i] += steps[i];
        double cost = tried[2] > 0.01 && tried[3] >= 0 ? cost(tried) : least;
        steps[i] *= cost < least ? 1.5f : -0.6f;
        best = cost < least ? tried : best;
        least = Math.min(least, cost);
      }
    }
    return best;
  }

  /** The cross-entropy of the two kinds of trial at even odds, which is least for true ratios. */
  private double cost(float[] values) {
    CosineScoring scoring = scoring(values);
    return surprise(same, scoring, 1) + surprise(likeStrangers, scoring, -1);
  }

  private static double surprise(List<Trial> trials, CosineScoring scoring, int truth) {
    return trials.stream()
        .mapToDouble(trial -> Math.log1p(Math.exp(-truth * trial.score(scoring))))
        .average()
        .orElse(0);
  }
}
