package org.harken.recurrent;

import java.util.Optional;
import org.harken.api.CausalWeighting;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.harken.numerics.Activation;
import org.harken.numerics.Graph;

/** Runs a {@link ShareNet} on one stream. */
final class RecurrentWeighting implements CausalWeighting {
  private final BandPooling pooling;
  private final EmbeddingCache embeddings;
  private final boolean takesEvidence;
  private final Decimator decimator;
  private final ShareNet net;
  private final Decimator.Hold<float[]> hold = new Decimator.Hold<>();

  /** With {@code takesEvidence}, earlier weights go into the network and multiply nothing. */
  RecurrentWeighting(RecurrentModel model, EmbeddingCache embeddings, boolean takesEvidence) {
    this.embeddings = embeddings;
    this.takesEvidence = takesEvidence;
    pooling = model.pooling();
    decimator = new Decimator(pooling);
    net =
        new ShareNet(Graph.answering(model.network()), model.layout().grid().size(), model.bands());
  }

  @Override
  public Weights next(Window frames) {
    return shares(frames, Optional.empty());
  }

  @Override
  public Weights next(Window frames, Weights earlier) {
    return takesEvidence ? shares(frames, Optional.of(earlier)) : next(frames).times(earlier);
  }

  private Weights shares(Window frames, Optional<Weights> earlier) {
    Decimator.Block block = decimator.next(frames.ratemap(), frames.audibleBands());
    Conditioning conditioning =
        new Conditioning(
            frames.target().kind(),
            embeddings.of(frames.target()),
            embeddings.of(frames.background()));
    float[][] shares =
        block.isEmpty()
            ? new float[0][]
            : net.next(
                    block, conditioning, block.pick(frames.posteriors()), earlier.map(block::pick))
                .activated(Activation.SIGMOID)
                .values();
    return new Weights(
        hold.fill(block, pick -> pooling.spread(shares[pick])).toArray(float[][]::new));
  }
}
