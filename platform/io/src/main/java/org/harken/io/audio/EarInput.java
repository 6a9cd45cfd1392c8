package org.harken.io.audio;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.harken.api.Ears;
import org.harken.io.InputFile;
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
    return of(AudioInput.open(file, warnings), choice);
  }

  /** Opens a mono file for each ear. */
  public static EarInput openPair(Path leftFile, Path rightFile, Consumer<String> warnings) {
    // One writer of two named pipes opens both before it writes a header to either.
    InputStream leftStream = InputFile.open(leftFile);
    InputStream rightStream = InputStream.nullInputStream();
    List<AudioInput> opened = new ArrayList<>();
    try {
      rightStream = InputFile.open(rightFile);
      opened.add(AudioInput.open(leftFile, leftStream, warnings));
      opened.add(AudioInput.open(rightFile, rightStream, warnings));
      MonoPair pair = new MonoPair(opened.get(0), opened.get(1), warnings);
      return new EarInput(pair, leftFile + " + " + rightFile, opened.get(0).rate());
    } catch (RuntimeException e) {
      opened.forEach(AudioInput::close);
      throw AudioInput.closing(leftStream, AudioInput.closing(rightStream, e));
    }
  }

  /**
   * Takes over an input, and closes it even on refusal; with no choice it must have two channels.
   */
  public static EarInput of(AudioInput input, @Nullable ChannelChoice choice) {
    try {
      return new EarInput(ChosenChannels.of(input, choice), input.name(), input.rate());
    } catch (RuntimeException e) {
      input.close();
      throw e;
    }
  }

  /**
   * Opens the parts of one recording, which goes by the name of the first. Parts that differ in
   * rate or channels are refused at once, and pipes among them in their turn.
   */
  public static EarInput join(
      List<Path> parts, Function<Path, AudioInput> opener, @Nullable ChannelChoice choice) {
    AudioInput first = opener.apply(parts.get(0));
    try {
      List<Path> later = parts.subList(1, parts.size());
      SplitRecording whole =
          new SplitRecording(
              ChosenChannels.of(first, choice),
              later.stream().<Supplier<AudioInput>>map(part -> () -> opener.apply(part)).toList());
      for (Path part : later) {
        if (Files.isRegularFile(part)) {
          try (AudioInput trial = opener.apply(part)) {
            whole.requireAlike(trial);
          }
        }
      }
      return new EarInput(whole, first.name(), first.rate());
    } catch (RuntimeException e) {
      first.close();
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

  /**
   * Passes over the rest of a gap in the timestamps, if the last block began one, and returns its
   * seconds. {@link #next} would give it as silence, which may be hours of it.
   */
  public double skipGap() {
    return (double) source.skipGap() / rate;
  }

  /** Tells whether it has ended too soon. */
  public boolean isCutShort() {
    return source.isCutShort();
  }

  /** Hands on each block, and the seconds of each gap, until the input ends. */
  public void play(Consumer<Ears> blocks, DoubleConsumer gaps) {
    for (Optional<Ears> block = next(); block.isPresent(); block = next()) {
      blocks.accept(block.get());
      gaps.accept(skipGap());
    }
  }

  @Override
  public void close() {
    source.close();
  }
}
