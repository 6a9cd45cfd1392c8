package org.harken.recurrent;

import org.harken.api.Cues;
import org.harken.api.Localiser;
import org.harken.api.Posteriors;
import org.harken.api.Ratemap;
import org.harken.numerics.Graph;

/** Runs a {@link DirectionNet} on one stream. */
final class RecurrentLocaliser implements Localiser {
  private final RecurrentModel model;
  private final Decimator decimator;
  private final DirectionNet net;
  private final Decimator.Hold<float[][]> hold = new Decimator.Hold<>();

  RecurrentLocaliser(RecurrentModel model, CueScale scale, Expert expert) {
    this.model = model;
    decimator = new Decimator(model.pooling());
    net = new DirectionNet(Graph.answering(model.network()), scale, expert);
  }

  @Override
  public Posteriors process(Cues cues, Ratemap ratemap) {
    Decimator.Block block = decimator.next(ratemap, model.layout().bands());
    float[][] bins =
        block.isEmpty()
            ? new float[0][]
            : net.next(block.pick(cues), block.levels()).posteriors().values();
    return new Posteriors(
        hold.fill(block, pick -> model.pooling().spread(bins, pick)).toArray(float[][][]::new));
  }
}
