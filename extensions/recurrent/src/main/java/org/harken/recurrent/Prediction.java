package org.harken.recurrent;

import java.util.stream.IntStream;
import org.harken.api.SourceModel;
import org.harken.numerics.Kernels;

/** The ring's scores at the end of an example, beside the truth. */
record Prediction(float[] scores, SourceModel.Kind kind, StepLabel truth) {
  boolean isRight(Calibration calibration) {
    return calibration.belief(scores, kind, 0).isPresent()
        ? pointsRight(calibration)
        : truth.mayBeAbsent();
  }

  private int best(Calibration calibration) {
    return Kernels.rows().indexOfMax(calibration.unleaned(scores));
  }

  boolean pointsRight(Calibration calibration) {
    return truth.hasTargetNear(best(calibration));
  }

  double shareNearBest(Calibration calibration) {
    return calibration
        .belief(scores, kind, 0)
        .shareNear(DirectionNet.GRID.azimuth(best(calibration)));
  }

  double shareNearTargets(Calibration calibration) {
    double[] chances = calibration.belief(scores, kind, 0).probabilities();
    return IntStream.range(0, chances.length)
        .filter(truth::hasTargetNear)
        .mapToDouble(cell -> chances[cell])
        .sum();
  }

  /** Tells whether only one of presence and absence is right. */
  boolean isClearCut() {
    return !truth.mayBeAbsent() || truth.targets().isEmpty();
  }
}
