package org.harken.recurrent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.harken.api.Model;
import org.harken.api.Tensor;
import org.harken.numerics.Graph;
import org.harken.numerics.Muon;
import org.harken.numerics.Network;

/**
 * One pass of Muon over some examples.
 *
 * @param batch the examples in each step
 * @param rate the step size
 * @param decay of the weights
 * @param seed of the examples' order
 */
record Epoch(int batch, double rate, double decay, long seed) {
  /** Returns a model after the pass. {@code losses} adds an example's losses to its graph. */
  <E> Model run(RecurrentModel model, List<E> examples, BiConsumer<Graph, E> losses) {
    List<E> shuffled = new ArrayList<>(examples);
    Collections.shuffle(shuffled, new Random(seed));
    Muon muon = new Muon(model.network(), decay);
    for (int from = 0; from < shuffled.size(); from += batch) {
      Network network = muon.network();
      muon.step(
          shuffled.subList(from, Math.min(shuffled.size(), from + batch)).parallelStream()
              .map(
                  example -> {
                    Graph graph = Graph.learning(network);
                    losses.accept(graph, example);
                    return graph.gradient();
                  })
              .toList(),
          rate);
    }
    return model.with(muon.network().pack(Tensor::of));
  }
}
