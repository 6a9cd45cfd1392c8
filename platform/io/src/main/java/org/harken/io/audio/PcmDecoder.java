package org.harken.io.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.harken.api.HarkenException;
import org.harken.io.Limits;
import org.jspecify.annotations.Nullable;

/** Interleaved, uncompressed samples: a raw stream, or the body of a WAV, AIFF or AU file. */
final class PcmDecoder implements Decoder {
  /** The length of samples that go on until the stream ends. */
  static final long UNKNOWN_LENGTH = Long.MAX_VALUE;

  static final String OVERLONG = "goes on past the length in its header, and the rest is left out";

  /** Anything shorter after the samples is taken for padding. */
  private static final int TELLING_REST = 4096;

  private final ByteSource source;
  private final Encoding encoding;
  private final int rate;
  private final int channels;
  private final boolean lengthKnown;
  private long bytesLeft;
  private @Nullable String flaw;

  PcmDecoder(ByteSource source, Encoding encoding, double rate, long channels, long bytes) {
    if (channels < 1 || channels > Limits.CHANNELS) {
      throw new HarkenException(
          "%s has %s channels; export from 1 to %s of them"
              .formatted(source.name(), channels, Limits.CHANNELS));
    }
    this.source = source;
    this.encoding = encoding;
    this.rate = Limits.requireRate(rate, source.name());
    this.channels = (int) channels;
    this.lengthKnown = bytes != UNKNOWN_LENGTH;
    this.bytesLeft = bytes;
  }

  /**
   * Interprets a header's 32-bit length. A program that writes to a pipe can't know it, and puts
   * something just below 2 or 4 GiB; ffmpeg, sox, arecord and GStreamer each have their own.
   */
  static long lengthOrUnknown(long bytes) {
    boolean nearTwo = bytes >= 0x7eff_0000L && bytes <= 0x8000_0100L;
    return nearTwo || bytes >= 0xffff_0000L ? UNKNOWN_LENGTH : bytes;
  }

  @Override
  public int rate() {
    return rate;
  }

  @Override
  public int channels() {
    return channels;
  }

  @Override
  public Optional<float[][]> next() throws IOException {
    int frameBytes = channels * encoding.bytes();
    if (bytesLeft < frameBytes) {
      if (moreSamplesFollow()) {
        flaw = OVERLONG;
      }
      return Optional.empty();
    }
    if (!source.has(frameBytes)) {
      // One byte more may be the pad that makes a chunk's length even.
      if (lengthKnown || source.buffered() > 1) {
        flaw = AudioInput.CUT_SHORT;
      }
      return Optional.empty();
    }
    int frames = (int) Math.min(bytesLeft, source.buffered()) / frameBytes;
    ByteBuffer bytes = source.read(frames * frameBytes);
    bytesLeft -= bytes.remaining();
    float[][] block = new float[channels][frames];
    for (int channel = 0; channel < channels; channel++) {
      encoding.decode(bytes, channel, channels, block[channel]);
    }
    return Optional.of(block);
  }

  @Override
  public Optional<String> flaw() {
    return Optional.ofNullable(flaw);
  }

  /** A recorder that loses power leaves an old length. Chunks and tags start with a name. */
  private boolean moreSamplesFollow() throws IOException {
    if (!source.has(TELLING_REST)) {
      return false;
    }
    String rest = source.peek(TELLING_REST);
    return !rest.matches("(?s).?\\w{3}.*") && rest.chars().anyMatch(c -> c != 0);
  }
}
