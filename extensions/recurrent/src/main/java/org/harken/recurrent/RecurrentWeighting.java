package org.harken.recurrent;

import org.harken.api.CausalWeighting;
import org.harken.api.Layout;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.harken.numerics.Activation;
import org.harken.numerics.Graph;
import org.harken.numerics.Network;
import org.harken.numerics.Node;

/** Runs a {@link ShareNet} on one stream. */
final class RecurrentWeighting implements CausalWeighting {
  private final Graph graph;
  private final Levels levels;
  private final ShareNet net;
  private final Acquaintances known;
  private Stride stride = Stride.START;
  private float[] last = {};

  RecurrentWeighting(Network network, Layout layout, Acquaintances known) {
    this.known = known;
    graph = Graph.answering(network);
    levels = new Levels(layout.bands());
    net = new ShareNet(layout.grid().size(), layout.bands());
  }

  @Override
  public Weights next(Window frames) {
    stride = stride.next(frames.frames());
    float[][] picked = stride.picked(levels.next(frames.ratemap()));
    float[] before = last;
    float[][] shares = {};
    if (stride.picksAny()) {
      Node described = graph.constant(picked);
      Node odds =
          net.next(
              described,
              Voiceprint.traits(described),
              new Wanted(
                  frames.target().kind(), known.of(frames.target()), known.of(frames.background())),
              RecurrentModel.bins(stride.picked(frames.posteriors().values())),
              Levels.heard(picked, frames.audibleBands()));
      shares = odds.activated(Activation.SIGMOID).values();
      last = shares[shares.length - 1];
    }
    return new Weights(stride.spread(before, shares));
  }
}
