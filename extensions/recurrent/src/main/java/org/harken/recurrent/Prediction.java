package org.harken.recurrent;

import org.harken.api.SourceModel;
import org.harken.numerics.Kernels;

/** The ring's scores at the end of an example, beside the truth. */
record Prediction(float[] scores, SourceModel.Kind kind, StepLabel truth) {
  boolean isRight(Calibration calibration) {
    return calibration.belief(scores, kind, 0).isPresent() ? pointsRight() : truth.mayBeAbsent();
  }

  int best() {
    return Kernels.rows().indexOfMax(scores);
  }

  boolean pointsRight() {
    return truth.hasTargetNear(best());
  }

  double shareNearBest(Calibration calibration) {
    return calibration.belief(scores, kind, 0).shareNear(DirectionNet.GRID.azimuth(best()));
  }

  /** Tells whether only one of presence and absence is right. */
  boolean isClearCut() {
    return !truth.mayBeAbsent() || truth.targets().isEmpty();
  }
}
