package org.harken.fusion;

import java.util.Comparator;
import java.util.List;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;
import org.harken.api.Fusion;
import org.harken.api.Peak;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.harken.numerics.Scratch;

/** One stream's learned fusion. */
final class LearnedFusion implements Fusion {
  /** Under one, so that a lone sharp peak beats its neighbours, whose range holds it too. */
  private static final double NEIGHBOUR_WORTH = 0.9;

  private final Judge judge;
  private final AzimuthGrid grid;
  private final double bias;
  private final Scratch probabilities = new Scratch();
  private final Scratch layers = new Scratch();

  LearnedFusion(Judge judge, AzimuthGrid grid, double bias) {
    this.judge = judge;
    this.grid = grid;
    this.bias = bias;
  }

  @Override
  public Belief fuse(Window window, Weights weights) {
    float[][] cases = Cases.of(window, weights, grid, probabilities);
    return Judge.belief(judge.mlp().scores(cases, layers), 0, cases.length, bias);
  }

  @Override
  public List<Peak> rank(Belief belief) {
    return likeliestToBeRight(belief);
  }

  /** An answer is right if it is near the truth, so the best has the most probability near it. */
  static List<Peak> likeliestToBeRight(Belief belief) {
    double[] worth = new double[belief.probabilities().length];
    for (int i = 0; i < worth.length; i++) {
      double near = belief.shareNear(belief.grid().azimuth(i));
      worth[i] = NEIGHBOUR_WORTH * near + (1 - NEIGHBOUR_WORTH) * belief.probabilities()[i];
    }
    return new Belief(worth, 1)
        .peaks().stream()
            .map(peak -> new Peak(peak.azimuth(), belief.shareNear(peak.azimuth())))
            .sorted(Comparator.comparingDouble(Peak::probability).reversed())
            .toList();
  }
}
