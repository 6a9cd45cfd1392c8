package org.harken.engine.chain;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.harken.api.Blueprint;
import org.harken.api.Layout;
import org.harken.api.Offer;
import org.harken.api.StagePlugin;

/**
 * A prepared plugin in its place. A link whose settings have not changed is kept when the chain is
 * rebuilt, and that is how a stream knows to keep the processor's state.
 *
 * @param <P> the kind of processor
 */
public final class Link<P> {

  /** One stream's processor, which its plugin is told to close once. */
  public final class Lease implements AutoCloseable {
    private final P processor = open();

    private Lease() {}

    /** Returns the processor. */
    public P processor() {
      return processor;
    }

    @Override
    public void close() {
      if (leases.remove(this)) {
        tell(() -> plugin.closeStream(processor));
      }
    }
  }

  private final Offer offer;
  private final StagePlugin<P> plugin;
  private final Layout gives;
  private final Supplier<Blueprint<P>> blueprint;
  private volatile boolean isPrepared;

  /** Weak, so that a stream which is dropped unclosed takes no memory. */
  private final Set<Lease> leases =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  /** Takes the plugin of an offer, and what it has prepared. */
  public Link(Offer offer, StagePlugin<P> plugin, Blueprint<P> blueprint) {
    this(offer, plugin, blueprint.gives(), () -> blueprint);
    isPrepared = true;
  }

  /** Takes a plugin that is prepared only if a stream needs it, and adds nothing to a layout. */
  public Link(Offer offer, StagePlugin<P> plugin, Layout gives, Supplier<Blueprint<P>> prepare) {
    this.offer = offer;
    this.plugin = plugin;
    this.gives = gives;
    blueprint =
        Suppliers.memoize(
            () -> {
              Blueprint<P> prepared = prepare.get();
              isPrepared = true;
              return prepared;
            });
  }

  /** Returns the layout after this stage. */
  public Layout gives() {
    return gives;
  }

  /** Returns a processor that is never closed. */
  public P open() {
    return guard(blueprint.get()::open);
  }

  /** Returns a processor for a new stream. */
  public Lease lease() {
    Lease lease = new Lease();
    leases.add(lease);
    return lease;
  }

  /** Closes the processors that streams still hold, and then releases what they shared. */
  public void release() {
    List<Lease> open;
    synchronized (leases) {
      open = new ArrayList<>(leases);
    }
    try {
      open.forEach(Lease::close);
    } finally {
      if (isPrepared) {
        tell(() -> plugin.release(blueprint.get()));
      }
    }
  }

  /** Runs a call into the plugin, naming it in any failure. */
  public <T> T guard(Supplier<T> call) {
    return PluginFailure.guard(offer, call);
  }

  private void tell(Runnable call) {
    guard(
        () -> {
          call.run();
          return call;
        });
  }
}
