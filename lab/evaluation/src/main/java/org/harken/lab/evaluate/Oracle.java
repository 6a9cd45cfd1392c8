package org.harken.lab.evaluate;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.harken.api.Blueprint;
import org.harken.api.CausalWeighting;
import org.harken.api.Offer;
import org.harken.api.Setup;
import org.harken.api.Stage;
import org.harken.api.Weighting;
import org.harken.api.WeightingPlugin;
import org.harken.api.Weights;
import org.harken.engine.chain.Chain;
import org.harken.engine.chain.Link;
import org.harken.engine.chain.Target;

/**
 * A weighting that knows the true mask of one scene.
 *
 * @param mask for each frame from the start
 */
record Oracle(Weights mask) implements WeightingPlugin {
  /** Returns a chain whose first target has this in place of its weightings. */
  Chain in(Chain chain) {
    Link<Weighting> link =
        new Link<>(
            new Offer(Stage.WEIGHTING, this, "the evaluation"),
            this,
            new Blueprint<>(chain.layout(), this::open));
    Target own = chain.targets().get(0);
    return chain.with(
        List.of(
            new Target(
                own.name(), own.source(), own.background(), own.backend().with(List.of(link)))));
  }

  @Override
  public String name() {
    return "oracle";
  }

  @Override
  public Blueprint<Weighting> prepare(Setup setup) {
    return new Blueprint<>(setup.layout(), this::open);
  }

  private CausalWeighting open() {
    Iterator<float[]> rows = List.of(mask.values()).iterator();
    return frames ->
        new Weights(Stream.generate(rows::next).limit(frames.frames()).toArray(float[][]::new));
  }
}
