package org.harken.assembly;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.harken.api.Offer;
import org.harken.api.PluginSource;
import org.jspecify.annotations.Nullable;

/** Holds the chain in use, and swaps it only while no stream is in the middle of a step. */
public final class Switchboard {
  private final ReadWriteLock lock = new ReentrantReadWriteLock();
  private final Catalogue installed;
  private final Consumer<String> warnings;
  private Settings settings;
  private Catalogue catalogue;
  private @Nullable Chain chain;
  private boolean closed;

  /** Builds nothing until {@link #start}. */
  public Switchboard(Settings settings, Catalogue installed, Consumer<String> warnings) {
    this.warnings = warnings;
    this.settings = settings;
    this.installed = installed;
    catalogue = installed;
  }

  /** Builds the first chain, once a source of further plugins has said what it has. */
  public void start(Optional<PluginSource> source) {
    source.ifPresent(plugins -> plugins.subscribe(this::offer));
    synchronized (this) {
      rebuild(settings, catalogue);
    }
  }

  /** Runs one step of a stream. The chain stays in use until the step ends. */
  public <T> T step(Function<Chain, T> step) {
    lock.readLock().lock();
    try {
      if (chain == null) {
        throw new IllegalStateException("this Harken is closed");
      }
      return step.apply(chain);
    } finally {
      lock.readLock().unlock();
    }
  }

  /** Replaces the plugins that come and go. If the chain can't be built then, nothing changes. */
  private synchronized void offer(List<Offer> offers) {
    if (chain != null) {
      rebuild(settings, installed.plus(offers));
    } else if (!closed) {
      catalogue = installed.plus(offers);
    }
  }

  /** Changes settings, given the plugins on offer. If the chain can't be built, nothing changes. */
  public synchronized void change(BiFunction<Settings, Catalogue, Settings> change) {
    if (closed) {
      throw new IllegalStateException("this Harken is closed");
    }
    rebuild(change.apply(settings, catalogue), catalogue);
  }

  /** Returns the plugins on offer. */
  public synchronized List<Offer> offers() {
    return catalogue.offers();
  }

  /** Lets the steps under way finish, and releases the chain. */
  public synchronized void close() {
    closed = true;
    catalogue = installed;
    swap(null);
  }

  private void rebuild(Settings newSettings, Catalogue newCatalogue) {
    Chain old = chain;
    List<Chain> earlier = old == null ? List.of() : List.of(old);
    Chain next =
        Fallback.build(
            newSettings, chosen -> chainOf(new Wiring(chosen, newCatalogue, earlier)), warnings);

    settings = newSettings;
    catalogue = newCatalogue;
    swap(next);
  }

  private static Chain chainOf(Wiring wiring) {
    try {
      return wiring.chain();
    } catch (RuntimeException e) {
      wiring.close();
      throw e;
    }
  }

  private void swap(@Nullable Chain next) {
    Chain old = chain;
    lock.writeLock().lock();
    try {
      chain = next;
    } finally {
      lock.writeLock().unlock();
    }
    Set<Link<?>> dropped = new LinkedHashSet<>(old == null ? List.of() : old.links());
    (next == null ? List.<Link<?>>of() : next.links()).forEach(dropped::remove);
    for (Link<?> link : dropped) {
      try {
        link.release();
      } catch (PluginFailure failure) {
        // The swap has happened, and the other plugins are still to be told.
        warnings.accept(String.valueOf(failure.getMessage()));
      }
    }
  }
}
