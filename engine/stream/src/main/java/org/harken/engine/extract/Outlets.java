package org.harken.engine.extract;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.harken.api.Ears;
import org.harken.engine.stream.Claims;
import org.harken.engine.stream.Engine;
import org.harken.engine.stream.Frames;
import org.harken.engine.stream.Region;

/**
 * The outlets of one stream, by the keys of their sources. Each one's receiver gets the stream's
 * whole length, so that of a newcomer first gets silence.
 *
 * @param <K> what tells the sources apart
 */
final class Outlets<K> implements AutoCloseable {
  private static final int SILENCE_BLOCK = 1 << 16;

  private final class Entry {
    final Outlet outlet = new Outlet(rate, live, position);
    final Consumer<Ears> receiver;
    long delivered;

    Entry(K key) {
      receiver = receivers.apply(key);
      while (delivered < position) {
        deliver(Ears.silence((int) Math.min(position - delivered, SILENCE_BLOCK)));
      }
    }

    void deliver(Ears block) {
      Ears within =
          live ? block : block.slice(0, (int) Math.min(block.length(), tape.end() - delivered));
      delivered += within.length();
      if (within.length() > 0) {
        receiver.accept(within);
      }
    }
  }

  private final Engine.Chains chains;
  private final int rate;
  private final boolean live;
  private final Function<K, Consumer<Ears>> receivers;
  private final Tape tape = new Tape();
  private final Map<K, Entry> entries = new LinkedHashMap<>();
  private long position;

  Outlets(Engine.Chains chains, int rate, boolean live, Function<K, Consumer<Ears>> receivers) {
    this.chains = chains;
    this.rate = rate;
    this.live = live;
    this.receivers = receivers;
  }

  /** Holds the next block, until {@link #advanceTo} passes it. */
  void push(Ears block) {
    tape.append(block);
  }

  /** Returns the number of samples that have been pushed. */
  long pushed() {
    return tape.end();
  }

  /** Opens a source's outlet, if need be, and keeps it running for a while after some time. */
  void want(K key, double seconds) {
    entries.computeIfAbsent(key, Entry::new).outlet.wantAt(seconds);
  }

  /** Shares out the next frames. A source with no region gets none of them. */
  void share(Claims claims, Map<K, Region> regions) {
    Frames frames = claims.frames();
    if (frames.count() > 0) {
      regions.keySet().forEach(key -> want(key, frames.timeOf(frames.count() - 1)));
      entries.forEach(
          (key, entry) ->
              entry.outlet.share(frames, claims.shares(regions.getOrDefault(key, Region.NOWHERE))));
    }
  }

  /** Runs the extractors up to some sample. No receiver is called while the chain is held. */
  void advanceTo(long sample) {
    if (sample > position) {
      for (Entry entry : entries.values()) {
        entry.deliver(
            chains.hold(
                chain ->
                    entry.outlet.next(
                        chain.targets().get(0).backend().extractor(), tape, position, sample)));
      }
      position = sample;
      // An extractor's delay is a second at most.
      tape.forgetBefore(position - rate);
    }
  }

  /** Runs them on into the silence after a recording, until all of it has come out. */
  void flush() {
    advanceTo(tape.end());
    while (entries.values().stream().anyMatch(entry -> entry.outlet.isBefore(tape.end()))) {
      advanceTo(position + rate / 10);
    }
  }

  @Override
  public void close() {
    entries.values().forEach(entry -> entry.outlet.close());
  }
}
