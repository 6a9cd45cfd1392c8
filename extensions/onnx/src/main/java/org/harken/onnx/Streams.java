package org.harken.onnx;

import java.util.function.Function;
import java.util.function.Supplier;
import org.harken.api.Blueprint;

/** Opens the processors of one blueprint, which share a network. */
record Streams<P>(Network network, Function<Network, P> processor) implements Supplier<P> {
  /** Closes the network of a blueprint that was made with these. */
  static void release(Blueprint<?> blueprint) {
    ((Streams<?>) blueprint.processors()).network.close();
  }

  @Override
  public P get() {
    return processor.apply(network);
  }
}
