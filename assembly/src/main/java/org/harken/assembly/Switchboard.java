package org.harken.assembly;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.harken.api.Offer;
import org.harken.api.PluginSource;
import org.harken.api.SettingException;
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

  /** Changes settings. If the chain can't be built then, nothing changes. */
  public synchronized void set(Map<String, String> changes) {
    if (closed) {
      throw new IllegalStateException("this Harken is closed");
    }
    rebuild(settings.swapped(changes, catalogue), catalogue);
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
            newSettings, chosen -> new Wiring(chosen, newCatalogue, earlier).chain(), warnings);
    if (old != null
        && !(old.layout().frontend().equals(next.layout().frontend())
            && old.layout().grid().equals(next.layout().grid()))) {
      throw new SettingException(
          "a swap can't change the rate, bands, frames or azimuths; build a new Harken for that");
    }
    settings = newSettings;
    catalogue = newCatalogue;
    swap(next);
  }

  private void swap(@Nullable Chain next) {
    lock.writeLock().lock();
    try {
      chain = next;
    } finally {
      lock.writeLock().unlock();
    }
  }
}
