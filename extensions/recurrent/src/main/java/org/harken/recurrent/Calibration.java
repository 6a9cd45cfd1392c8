package org.harken.recurrent;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.harken.api.Belief;
import org.harken.api.Model;
import org.harken.api.SourceModel;
import org.harken.api.Tensor;
import org.harken.numerics.Kernels;

/**
 * Turns the ring's scores into a belief whose chances come true as often as they say, on heads,
 * talkers and sounds that were not learned.
 *
 * @param lean the log odds by which the ring prefers straight ahead to the side, where nothing that
 *     it hears speaks for either. It sums thousands of bins, so the last steps of any training
 *     leave it some
 * @param sharpness multiplies the scores before they are shared out between azimuths
 * @param slopes for each kind of target, multiplies the log odds of its presence
 * @param offsets and is then added to them
 */
record Calibration(float lean, float sharpness, float[] slopes, float[] offsets) {
  static final Calibration NONE = new Calibration(0, 1, new float[] {1, 1, 1, 1}, new float[4]);

  private static final String LEAN = "calibration.lean";
  private static final String SHARPNESS = "calibration.sharpness";
  private static final String SLOPES = "calibration.slopes";
  private static final String OFFSETS = "calibration.offsets";
  private static final double RELUCTANCE = 3;

  static Calibration of(RecurrentModel trained) {
    Model model = trained.stored();
    return new Calibration(
        trained.isFirstVersion() ? 0 : model.tensor(LEAN, 1).values()[0],
        model.tensor(SHARPNESS, 1).values()[0],
        model.tensor(SLOPES, Conditioning.KINDS.size()).values(),
        model.tensor(OFFSETS, Conditioning.KINDS.size()).values());
  }

  private static Calibration of(double lean, double sharpness) {
    return new Calibration(
        (float) lean, (float) sharpness, NONE.slopes.clone(), NONE.offsets.clone());
  }

  /** Returns the calibration under which some predictions are the least surprising. */
  static Calibration fit(List<Prediction> predictions) {
    List<Prediction> present = predictions.stream().filter(v -> !v.truth().mayBeAbsent()).toList();
    float lean =
        best(0, value -> surprise(present, v -> true, v -> v.shareNearTargets(of(value, 1))));
    Set<Prediction> right =
        present.stream().filter(v -> v.pointsRight(of(lean, 1))).collect(toSet());
    float sharpness =
        best(1, value -> surprise(present, right::contains, v -> v.shareNearBest(of(lean, value))));
    Calibration fitted = of(lean, sharpness);
    for (SourceModel.Kind kind : Conditioning.KINDS) {
      fitted.fitPresence(
          Conditioning.KINDS.indexOf(kind),
          predictions.stream().filter(v -> v.kind() == kind && v.isClearCut()).toList());
    }
    return fitted;
  }

  private void fitPresence(int index, List<Prediction> predictions) {
    for (int round = 0; round < 3; round++) {
      for (float[] values : List.of(slopes, offsets)) {
        values[index] =
            best(
                values == slopes ? 1 : 0,
                value -> {
                  values[index] = value.floatValue();
                  return surprise(
                      predictions,
                      v -> !v.truth().mayBeAbsent(),
                      v -> belief(v.scores(), v.kind(), 0).presence());
                });
      }
    }
  }

  /** Returns the value with the least loss. With few predictions it stays near the usual one. */
  private static float best(double usual, ToDoubleFunction<Double> loss) {
    double best = usual;
    double least = Double.POSITIVE_INFINITY;
    for (int step = -30; step <= 30; step++) {
      double shift = step / 40.0;
      double total = loss.applyAsDouble(usual + shift) + RELUCTANCE * shift * shift;
      if (total < least) {
        least = total;
        best = usual + shift;
      }
    }
    return (float) best;
  }

  private static double surprise(
      List<Prediction> predictions,
      Predicate<Prediction> happened,
      ToDoubleFunction<Prediction> chance) {
    return predictions.stream()
        .mapToDouble(
            v ->
                -Math.log(
                    1e-4
                        + (happened.test(v)
                            ? chance.applyAsDouble(v)
                            : 1 - chance.applyAsDouble(v))))
        .sum();
  }

  Map<String, Tensor> tensors() {
    return Map.of(
        LEAN,
        Tensor.of(new float[] {lean}, 1),
        SHARPNESS,
        Tensor.of(new float[] {sharpness}, 1),
        SLOPES,
        Tensor.of(slopes, slopes.length),
        OFFSETS,
        Tensor.of(offsets, offsets.length));
  }

  /** Returns the belief of some scores, with {@code bias} added to the log odds of presence. */
  Belief belief(float[] leaning, SourceModel.Kind kind, double bias) {
    float[] scores = unleaned(leaning);
    int index = Conditioning.KINDS.indexOf(kind);
    double odds = slopes[index] * logSum(scores, 1) + offsets[index] + bias;
    double total = logSum(scores, sharpness);
    double[] chances = new double[scores.length];
    Arrays.setAll(chances, i -> Math.exp((double) sharpness * scores[i] - total));
    return new Belief(chances, 1 / (1 + Math.exp(-odds)));
  }

  /** Returns the ring's log odds for each azimuth, less its lean. */
  float[] unleaned(float[] odds) {
    float[] level = odds.clone();
    for (int i = 0; i < level.length; i++) {
      level[i] -= lean * Ring.FRONTNESS[i];
    }
    return level;
  }

  private static double logSum(float[] scores, double factor) {
    double top = Kernels.rows().max(scores);
    double sum = 0;
    for (float score : scores) {
      sum += Math.exp(factor * (score - top));
    }
    return factor * top + Math.log(sum);
  }
}
