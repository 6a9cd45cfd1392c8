package org.harken.engine.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.harken.api.Ears;
import org.harken.api.Extractor;
import org.harken.engine.stream.BinSharing;
import org.harken.engine.stream.Checks;
import org.harken.engine.stream.Claims;
import org.harken.engine.stream.Engine;
import org.harken.engine.stream.Result;
import org.harken.engine.stream.Running;

/**
 * Feeds a live {@link Engine}, and extracts from what passes. Sound comes out with each block that
 * goes in. The shares are renewed at fixed ticks, so no output depends on how the input is split.
 */
public final class LiveExtraction implements AutoCloseable {
  private static final int TICKS_PER_SECOND = 500;

  private record Tap<K>(Steering<K> steering, Outlets<K> outlets) {}

  private final Engine.Chains chains;
  private final Engine engine;
  private final int rate;
  private final BinSharing sharing = new BinSharing();
  private final List<Tap<?>> taps = new ArrayList<>();
  private Optional<Result> latest = Optional.empty();
  private long samples;

  /** Opens the stream, as {@link Engine#live} does. */
  public LiveExtraction(
      Engine.Chains chains, int rate, Consumer<String> warnings, Consumer<List<Result>> receiver) {
    this.chains = chains;
    this.rate = rate;
    engine =
        Engine.live(
            chains,
            rate,
            warnings,
            results -> {
              latest = Optional.of(results.get(0));
              receiver.accept(results);
            });
  }

  /** Returns the engine, for all but giving it audio and ending it. */
  public Engine engine() {
    return engine;
  }

  /** Adds receivers, each of which is asked for once. */
  public <K> void add(Steering<K> steering, Function<K, Consumer<Ears>> receivers) {
    if (engine.seconds() > 0) {
      throw new IllegalStateException("extraction must be asked for before the first block");
    }
    Outlets<K> outlets = new Outlets<>(chains, rate, true, receivers);
    steering.always().forEach(key -> outlets.want(key, 0));
    taps.add(new Tap<>(steering, outlets));
  }

  /** Returns by how many samples the output trails the input. */
  public int delay() {
    try (Running<Extractor> extractor = new Running<>()) {
      return chains.hold(
          chain ->
              extractor.call(
                  chain.targets().get(0).backend().extractor(),
                  own -> Checks.delay(own.start(rate, true), rate)));
    }
  }

  /** Passes over a gap. Extracted sound must keep its length, so then all of it is heard. */
  public void skip(double seconds) {
    if (taps.isEmpty()) {
      engine.skip(seconds);
    } else {
      engine.fill(seconds, this::push);
    }
  }

  /** Takes the next block, and hands it on to the engine. */
  public void push(Ears block, double yaw) {
    if (taps.isEmpty()) {
      engine.push(block, yaw);
      return;
    }
    engine.requireAcceptable(block, yaw);
    int tick = rate / TICKS_PER_SECOND;
    for (int from = 0; from < block.length(); ) {
      Ears part = block.slice(from, (int) Math.min(block.length(), from + tick - samples % tick));
      from += part.length();
      extract(part);
      engine.push(part, yaw);
      if (samples % tick == 0) {
        Claims claims = sharing.next(engine.ahead());
        if (claims.frames().count() > 0) {
          taps.forEach(tap -> share(tap, claims));
        }
      }
    }
  }

  private <K> void share(Tap<K> tap, Claims claims) {
    tap.outlets()
        .share(
            claims,
            latest
                .map(tap.steering()::after)
                .orElseGet(() -> tap.steering().before(engine.prior())));
  }

  private void extract(Ears part) {
    samples += part.length();
    for (Tap<?> tap : taps) {
      tap.outlets().push(part);
      tap.outlets().advanceTo(samples);
    }
  }

  /** Ends the stream, and gives the output that the delay still holds back. */
  public void finish() {
    engine.finish();
    if (!taps.isEmpty()) {
      extract(Ears.silence(delay()));
    }
    close();
  }

  @Override
  public void close() {
    engine.close();
    taps.forEach(tap -> tap.outlets().close());
  }
}
