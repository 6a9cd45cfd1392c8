package org.harken.recurrent;

import java.util.Arrays;
import org.harken.numerics.Graph;
import org.harken.numerics.Kernels;

/** What the three networks are marked on. All are cross-entropies. */
final class Losses {
  /** The share of a target's label in the cell before its own, in that one and in the next. */
  private static final float[] SPREAD = {0.1f, 0.8f, 0.1f};

  /** A talker who has stopped is a poorer answer than one who still speaks. */
  private static final double STOPPED = 0.3;

  private static final double STOPPED_SECONDS = 0.5;
  private static final float NEIGHBOURS_OCCUPANCY = 0.7f;

  private Losses() {}

  /** Each bin should point at each source as far as it is that source's. */
  static Graph.Loss directions(TrainingExample example, float weight) {
    int bands = example.heard()[0].length;
    return (posteriors, gradient) -> {
      double loss = 0;
      for (TrainingExample.Source source : example.sources()) {
        for (int bin = 0; bin < posteriors.length; bin++) {
          int frame = bin / bands;
          float binWeight =
              source.share()[frame][bin % bands] * example.heard()[frame][bin % bands];
          for (int i = 0; i < SPREAD.length; i++) {
            int cell = DirectionNet.GRID.wrap(source.cells()[frame] + i - 1);
            float label = weight * binWeight * SPREAD[i] / posteriors.length;
            loss -= label * posteriors[bin][cell];
            gradient[bin][cell] -= label;
          }
        }
      }
      return loss;
    };
  }

  /** Each bin's weight should be the targets' share of it. */
  static Graph.Loss shares(TrainingExample example, float weight) {
    return (odds, gradient) -> {
      double loss = 0;
      for (int frame = 0; frame < odds.length; frame++) {
        float[] labels = new float[odds[frame].length];
        for (TrainingExample.Source source : example.sources()) {
          Kernels.rows().addScaled(source.isTarget() ? 1 : 0, source.share()[frame], labels);
        }
        for (int band = 0; band < labels.length; band++) {
          float binWeight = weight * example.heard()[frame][band] / odds.length / labels.length;
          loss += binary(odds[frame], band, labels[band], binWeight, gradient[frame]);
        }
      }
      return loss;
    };
  }

  /** The scores should choose one of the targets, whichever, or their absence. */
  static Graph.Loss choice(StepLabel step, float weight) {
    return (outputs, gradient) -> {
      float[] scores = outputs[Ring.SCORE];
      double top = Math.max(0, Kernels.rows().max(scores));
      double[] odds = new double[scores.length];
      Arrays.setAll(odds, cell -> Math.exp(scores[cell] - top));
      double absent = Math.exp(-top);
      double total = absent + Arrays.stream(odds).sum();
      double loss = weight * Math.log(total);
      for (int cell = 0; cell < odds.length; cell++) {
        gradient[Ring.SCORE][cell] += (float) (weight * odds[cell] / total);
      }
      for (int i = 0; i < SPREAD.length; i++) {
        double[] right = new double[odds.length];
        for (StepLabel.Target target : step.targets()) {
          int cell = DirectionNet.GRID.wrap(target.cell() + i - 1);
          right[cell] += odds[cell] * (target.silentSeconds() > STOPPED_SECONDS ? STOPPED : 1);
        }
        double allRight = Arrays.stream(right).sum() + (step.mayBeAbsent() ? absent : 0) + 1e-300;
        loss -= weight * SPREAD[i] * Math.log(allRight);
        for (int cell = 0; cell < odds.length; cell++) {
          gradient[Ring.SCORE][cell] -= (float) (weight * SPREAD[i] * right[cell] / allRight);
        }
      }
      return loss;
    };
  }

  /** The occupancy should show every target. */
  static Graph.Loss occupancy(StepLabel step, float weight) {
    return (outputs, gradient) -> {
      float[] labels = new float[outputs[Ring.OCCUPANCY].length];
      for (StepLabel.Target target : step.targets()) {
        for (int offset = -1; offset <= 1; offset++) {
          int cell = DirectionNet.GRID.wrap(target.cell() + offset);
          float label = (offset == 0 ? 1 : NEIGHBOURS_OCCUPANCY) * (target.isHeld() ? 1 : 0.5f);
          labels[cell] = Math.max(labels[cell], label);
        }
      }
      double loss = 0;
      for (int cell = 0; cell < labels.length; cell++) {
        loss +=
            binary(outputs[Ring.OCCUPANCY], cell, labels[cell], weight, gradient[Ring.OCCUPANCY]);
      }
      return loss;
    };
  }

  private static double binary(float[] odds, int i, float label, float weight, float[] gradient) {
    double lesser = Math.exp(-Math.abs(odds[i]));
    double chance = (odds[i] > 0 ? 1 : lesser) / (1 + lesser);
    gradient[i] += (float) (weight * (chance - label));
    return weight * (Math.max(0, odds[i]) + Math.log(1 + lesser) - label * odds[i]);
  }
}
