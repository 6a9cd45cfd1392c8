package org.harken.fusion;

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
    return belief.likeliestToBeRight();
  }
}
