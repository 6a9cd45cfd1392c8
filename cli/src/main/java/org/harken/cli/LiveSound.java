package org.harken.cli;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.harken.Tracker;
import org.harken.api.Ears;
import org.harken.io.audio.WavEncoder;
import org.harken.io.audio.WavWriter;
import org.jspecify.annotations.Nullable;

/**
 * Writes the sound of {@code track --extract} as it comes. The extractor's delay is taken off its
 * start, so that it lines up with the input. Ctrl-C ends it from another thread.
 */
final class LiveSound implements AutoCloseable {
  static final Path STANDARD_OUTPUT = Path.of("-");

  private final int delay;
  private Runnable commit = () -> {};
  private Runnable close = () -> {};
  private boolean written;
  private boolean ended;

  private LiveSound(int delay) {
    this.delay = delay;
  }

  /**
   * Starts to write the followed source, or else each source, of a tracker that has had no audio.
   */
  static LiveSound of(
      @Nullable Path file, boolean ofEach, Tracker tracker, int rate, Terminal terminal) {
    if (file == null) {
      return new LiveSound(0);
    }
    LiveSound sound = new LiveSound(tracker.extractionDelay());
    if (ofEach) {
      SourceFiles files = new SourceFiles(file, rate);
      sound.commit = files::commitAll;
      sound.close = files::close;
      tracker.extractSources(number -> sound.linedUp(() -> files.open(String.valueOf(number))));
    } else if (file.equals(STANDARD_OUTPUT)) {
      WavEncoder wav = new WavEncoder(rate, true);
      terminal.write(wav.header(WavEncoder.UNKNOWN_LENGTH));
      tracker.extract(sound.linedUp(() -> block -> terminal.write(wav.samples(block))));
    } else {
      WavWriter wav = new WavWriter(file, rate);
      sound.commit = wav::commit;
      sound.close = wav::close;
      tracker.extract(
          sound.linedUp(
              () ->
                  block -> {
                    wav.append(block);
                    wav.flush();
                  }));
    }
    return sound;
  }

  private synchronized Consumer<Ears> linedUp(Supplier<Consumer<Ears>> opener) {
    Consumer<Ears> receiver = opener.get();
    AtomicInteger early = new AtomicInteger(delay);
    return block -> {
      int dropped = Math.min(block.length(), early.get());
      early.addAndGet(-dropped);
      send(block.slice(dropped, block.length()), receiver);
    };
  }

  private synchronized void send(Ears block, Consumer<Ears> receiver) {
    if (!ended) {
      receiver.accept(block);
      written = true;
    }
  }

  /**
   * Keeps what has been written. A stream can't be heard again, so that is also done after a
   * failure.
   */
  synchronized void commit() {
    ended = true;
    if (written) {
      commit.run();
    }
  }

  @Override
  public synchronized void close() {
    close.run();
  }
}
