package org.harken.onnx;

import java.util.function.Supplier;
import org.harken.api.Blueprint;

/** Opens the processors of one blueprint, which share a session. */
record Streams<P>(Session session, Supplier<P> processors) implements Supplier<P> {
  /** Closes the session of a blueprint that was made with these. */
  static void release(Blueprint<?> blueprint) {
    ((Streams<?>) blueprint.processors()).session.close();
  }

  @Override
  public P get() {
    return processors.get();
  }
}
