package org.harken.recurrent;

import java.util.List;
import org.harken.api.CausalWeighting;
import org.harken.api.Layout;
import org.harken.api.SourceModel;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.harken.numerics.Activation;
import org.harken.numerics.Graph;
import org.harken.numerics.Network;
import org.harken.numerics.Node;
import org.jspecify.annotations.Nullable;

/** Runs a {@link ShareNet} on one stream. */
final class RecurrentWeighting implements CausalWeighting {
  private final Graph graph;
  private final Levels levels;
  private final ShareNet net;
  private List<SourceModel> sources = List.of();
  private @Nullable Wanted wanted;

  RecurrentWeighting(Network network, Layout layout) {
    graph = Graph.answering(network);
    levels = new Levels(layout.bands());
    net = new ShareNet(layout.grid().size(), Pace.EVERY_FRAME);
  }

  @Override
  public Weights next(Window frames) {
    Node described = graph.constant(levels.next(frames.ratemap()));
    Node odds =
        net.next(
            described,
            Voiceprint.traits(described),
            wanted(frames),
            RecurrentModel.bins(frames.posteriors()),
            Levels.heard(described.values(), frames.audibleBands()));
    return new Weights(odds.activated(Activation.SIGMOID).values());
  }

  private Wanted wanted(Window frames) {
    List<SourceModel> now = List.of(frames.target(), frames.background());
    if (wanted == null || !now.equals(sources)) {
      sources = now;
      int bands = frames.bands();
      wanted =
          Wanted.of(
              graph,
              frames.target().kind(),
              Rehearsal.levels(Rehearsal.clips(frames.target(), bands), bands),
              Rehearsal.levels(Rehearsal.clips(frames.background(), bands), bands));
    }
    return wanted;
  }
}
