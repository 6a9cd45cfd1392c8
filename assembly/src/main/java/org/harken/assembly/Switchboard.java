package org.harken.assembly;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.harken.api.Offer;
import org.harken.api.PluginSource;
import org.harken.engine.chain.Chain;
import org.harken.engine.stream.Engine;
import org.jspecify.annotations.Nullable;

/** Holds the chain in use, and swaps it only while no stream is in the middle of a step. */
public final class Switchboard implements Engine.Chains {
  private final ReadWriteLock lock = new ReentrantReadWriteLock();
  private final Links links = new Links();
  private final Catalogue installed;
  private final Consumer<String> warnings;
  private Settings settings;
  private Catalogue catalogue;
  private @Nullable Wiring wiring;
  private @Nullable Chain chain;
  private Set<String> warned = Set.of();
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
    alone(notes -> rebuild(settings, catalogue, notes));
  }

  @Override
  public <T> T hold(Function<Chain, T> work) {
    lock.readLock().lock();
    try {
      if (chain == null) {
        throw new IllegalStateException("this Harken is closed");
      }
      return work.apply(chain);
    } finally {
      lock.readLock().unlock();
    }
  }

  /** Replaces the plugins that come and go. If the chain can't be built then, nothing changes. */
  private void offer(List<Offer> offers) {
    alone(
        notes -> {
          if (chain != null) {
            rebuild(settings, installed.plus(offers), notes);
          } else if (!closed) {
            catalogue = installed.plus(offers);
          }
        });
  }

  /** Changes the settings. If the chain can't be built then, nothing changes. */
  public void change(UnaryOperator<Settings> change) {
    alone(
        notes -> {
          if (wiring == null) {
            throw new IllegalStateException("this Harken is closed");
          }
          rebuild(wiring.afterSwap(change), catalogue, notes);
        });
  }

  /** Tells whether the user has given a setting, and not left it to the preset. */
  public synchronized boolean isSet(String key) {
    return settings.changes().containsKey(key);
  }

  /** Returns the plugins on offer. */
  public synchronized List<Offer> offers() {
    return catalogue.offers();
  }

  /** Lets the steps under way finish, and releases the chain. */
  public void close() {
    alone(
        notes -> {
          closed = true;
          catalogue = installed;
          wiring = null;
          swap(null);
          links.keepOnly(List.of(), notes::add);
        });
  }

  /**
   * Makes one change at a time. Its warnings wait until after it, for their receiver is the user's.
   */
  private void alone(Consumer<List<String>> change) {
    List<String> notes = new ArrayList<>();
    synchronized (this) {
      change.accept(notes);
    }
    notes.forEach(warnings);
  }

  private void rebuild(Settings newSettings, Catalogue newCatalogue, List<String> notes) {
    Set<String> found = new LinkedHashSet<>();
    Wiring next =
        new Wiring(newSettings, new Wiring.Shared(newCatalogue, links, found::add, () -> {}));
    try {
      swap(next.chain());
    } finally {
      links.keepOnly(chain == null ? List.of() : chain.links(), notes::add);
    }
    notes.addAll(Sets.difference(found, warned));
    warned = found;
    wiring = next;
    settings = newSettings;
    catalogue = newCatalogue;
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
