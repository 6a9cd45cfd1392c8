package org.harken.assembly;

import java.util.Optional;
import java.util.function.Supplier;
import org.harken.api.Blueprint;
import org.harken.api.Layout;

/**
 * A prepared plugin in its place. A link whose origin has not changed is kept when the chain is
 * rebuilt, and that is how a stream knows to keep the processor's state.
 *
 * @param <P> the kind of processor
 */
public final class Link<P> {
  /** All that a link is made from. */
  record Origin(Choice choice, Layout given, Optional<Object> modelStamp) {}

  private final Origin origin;
  private final Blueprint<P> blueprint;

  Link(Origin origin, Blueprint<P> blueprint) {
    this.origin = origin;
    this.blueprint = blueprint;
  }

  Origin origin() {
    return origin;
  }

  /** Returns the layout after this stage. */
  public Layout gives() {
    return blueprint.gives();
  }

  /** Returns a processor for a new stream. */
  public P open() {
    return guard(blueprint::open);
  }

  /** Runs a call into the plugin, naming it in any failure. */
  public <T> T guard(Supplier<T> call) {
    return PluginFailure.guard(origin.choice().offer(), call);
  }
}
