package org.harken.io.audio;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.harken.api.HarkenException;
import org.harken.api.SettingException;
import org.harken.io.InputFile;
import org.harken.io.Limits;
import org.harken.io.Messages;
import org.jspecify.annotations.Nullable;

/** A recording of any number of channels, read in blocks at its own rate. Full scale is 1. */
public final class AudioInput implements AutoCloseable {
  static final String CUT_SHORT = "is cut short, and is used as far as it goes";

  private static final int SILENCE_BLOCK = 1 << 12;

  private final InputStream stream;
  private final String name;
  private final Decoder decoder;
  private final Consumer<String> warnings;
  private Consumer<float[][]> inspector = block -> {};
  private long frames;
  private long gap;
  private boolean ended;

  private AudioInput(InputStream stream, String name, Decoder decoder, Consumer<String> warnings) {
    this.stream = stream;
    this.name = name;
    this.decoder = decoder;
    this.warnings = warnings;
  }

  /** Opens a file or a named pipe, whose format is told by its content. */
  public static AudioInput open(Path file, Consumer<String> warnings) {
    return open(file, InputFile.open(file), warnings);
  }

  static AudioInput open(Path file, InputStream stream, Consumer<String> warnings) {
    Path rereadable = Files.isRegularFile(file) ? realPath(file) : null;
    return open(stream, file.toString(), rereadable, warnings);
  }

  /** Opens a stream that starts with a header. Closing the input closes the stream. */
  public static AudioInput open(InputStream stream, String name, Consumer<String> warnings) {
    return open(stream, name, null, warnings);
  }

  private static AudioInput open(
      InputStream stream, String name, @Nullable Path file, Consumer<String> warnings) {
    try {
      return new AudioInput(
          stream, name, Formats.open(new ByteSource(stream, name), file), warnings);
    } catch (EOFException e) {
      throw closing(stream, Messages.damaged(name, "it ends before its first sample"));
    } catch (IOException e) {
      throw closing(stream, Messages.cannotRead(name, e));
    } catch (RuntimeException e) {
      throw closing(stream, e);
    }
  }

  /**
   * Opens interleaved samples that have no header. Closing the input closes the stream.
   *
   * @throws SettingException if the rate or the number of channels is out of range
   */
  public static AudioInput openRaw(
      InputStream stream,
      String name,
      int rate,
      int channels,
      Encoding encoding,
      Consumer<String> warnings) {
    try {
      ByteSource source = new ByteSource(stream, name);
      Decoder decoder = new PcmDecoder(source, encoding, rate, channels, PcmDecoder.UNKNOWN_LENGTH);
      AudioInput input = new AudioInput(stream, name, decoder, warnings);
      input.inspector =
          new RawCheck(
              () ->
                  warnings.accept(
                      "%s does not look like sound when read as %s; check --encoding, --channel-count and --rate"
                          .formatted(name, encoding)));
      return input;
    } catch (HarkenException e) {
      throw closing(
          stream,
          new SettingException(
              "raw audio needs a rate of %s to %s Hz and 1 to %s channels, not %s Hz and %s"
                  .formatted(
                      Limits.LOWEST_RATE, Limits.HIGHEST_RATE, Limits.CHANNELS, rate, channels)));
    }
  }

  /** Returns what to call the recording in messages. */
  public String name() {
    return name;
  }

  /** Returns the sample rate in Hz. */
  public int rate() {
    return decoder.rate();
  }

  public int channels() {
    return decoder.channels();
  }

  /**
   * Returns the next samples, indexed [channel][time], or nothing at the end. A block is never
   * empty, and on a pipe it holds what has arrived. A gap in the timestamps is silence.
   */
  public Optional<float[][]> next() {
    if (ended) {
      return Optional.empty();
    }
    Optional<float[][]> block;
    try {
      gap = gap > 0 ? gap : decoder.takeGap();
      block = gap > 0 ? Optional.of(silence()) : decoder.next();
    } catch (IOException e) {
      throw Messages.cannotRead(name, e);
    }
    block.ifPresentOrElse(this::check, this::end);
    return block;
  }

  /** Returns how many samples are left of a gap that {@link #next} has begun. */
  long gap() {
    return gap;
  }

  /** Passes over some of those. */
  void skip(long samples) {
    gap -= samples;
    frames += samples;
  }

  private float[][] silence() {
    int length = (int) Math.min(gap, SILENCE_BLOCK);
    gap -= length;
    return new float[channels()][length];
  }

  /** Tells whether it has ended too soon. */
  public boolean isCutShort() {
    return ended && decoder.flaw().filter(flaw -> flaw.contains("cut short")).isPresent();
  }

  @Override
  public void close() {
    decoder.close();
    try {
      stream.close();
    } catch (IOException e) {
      throw Messages.cannotRead(name, e);
    }
  }

  private void check(float[][] block) {
    for (int channel = 0; channel < block.length; channel++) {
      float[] samples = block[channel];
      for (int i = 0; i < samples.length; i++) {
        if (!(Math.abs(samples[i]) <= Limits.SAMPLE_SIZE)) {
          throw new HarkenException(
              String.format(
                  Locale.ROOT,
                  "%s has a sample of %s in channel %d at %.3f s; check the program that wrote it",
                  name,
                  samples[i],
                  channel + 1,
                  (double) (frames + i) / rate()));
        }
      }
    }
    inspector.accept(block);
    frames += block[0].length;
  }

  private void end() {
    ended = true;
    if (frames == 0) {
      throw new HarkenException(name + " holds no samples; record or copy it again");
    }
    decoder.flaw().ifPresent(flaw -> warnings.accept(name + " " + flaw));
  }

  /** ffmpeg needs the real name: /dev/stdin would mean another file to it than to us. */
  private static @Nullable Path realPath(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      // A shell's here-document is a file that has lost its name; it is read like a pipe.
      return null;
    }
  }

  static RuntimeException closing(InputStream stream, RuntimeException failure) {
    try {
      stream.close();
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
    return failure;
  }
}
