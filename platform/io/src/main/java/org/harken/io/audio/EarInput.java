package org.harken.io.audio;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.harken.api.Ears;
import org.jspecify.annotations.Nullable;

/** The two ears of a recording, read in blocks at its own rate. */
public final class EarInput implements AutoCloseable {
  private final EarSource source;
  private final String name;
  private final int rate;

  private boolean ended;

  private EarInput(EarSource source, String name, int rate) {
    this.source = source;
    this.name = name;
    this.rate = rate;
  }

  /** Opens a file of two channels. */
  public static EarInput open(Path file, Consumer<String> warnings) {
    return open(file, null, warnings);
  }

  /** Opens the chosen channels of a file; with no choice it must have two. */
  public static EarInput open(
      Path file, @Nullable ChannelChoice choice, Consumer<String> warnings) {
    return of(AudioInput.open(file, warnings), choice, warnings);
  }

  /** Opens a mono file for each ear. */
  public static EarInput openPair(Path leftFile, Path rightFile, Consumer<String> warnings) {
    AudioInput left = AudioInput.open(leftFile, warnings);
    AudioInput right = null;
    try {
      right = AudioInput.open(rightFile, warnings);
      String name = leftFile + " + " + rightFile;
      return new EarInput(new MonoPair(left, right, warnings), name, left.rate());
    } catch (RuntimeException e) {
      left.close();
      if (right != null) {
        right.close();
      }
      throw e;
    }
  }

  /**
   * Takes over an input, and closes it even on refusal; with no choice it must have two channels.
   */
  public static EarInput of(
      AudioInput input, @Nullable ChannelChoice choice, Consumer<String> warnings) {
    try {
      return new EarInput(ChosenChannels.of(input, choice), input.name(), input.rate());
    } catch (RuntimeException e) {
      input.close();
      throw e;
    }
  }

  /** Returns what to call the recording in messages. */
  public String name() {
    return name;
  }

  /** Returns the sample rate in Hz. */
  public int rate() {
    return rate;
  }

  /** Returns the next block, or nothing at the end. On a pipe it holds what has arrived. */
  public Optional<Ears> next() {
    if (ended) {
      return Optional.empty();
    }
    Optional<Ears> ears = source.next();
    ended = ears.isEmpty();

    return ears;
  }

  /** Tells whether it has ended too soon. */
  public boolean isCutShort() {
    return source.isCutShort();
  }

  @Override
  public void close() {
    source.close();
  }
}
