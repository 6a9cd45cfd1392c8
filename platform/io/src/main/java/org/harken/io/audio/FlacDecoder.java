package org.harken.io.audio;

import java.io.EOFException;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decodes FLAC a frame at a time, and verifies every checksum. */
final class FlacDecoder implements Decoder {
  private final ByteSource source;
  private final FlacBits bits;
  private final FlacStreamInfo stream;
  private final MessageDigest md5;
  private @Nullable FlacFrame previous;
  private long decoded;
  private boolean cutShort;

  FlacDecoder(ByteSource source) throws IOException {
    this.source = source;
    this.stream = FlacStreamInfo.read(source);
    this.bits = new FlacBits(source);
    try {
      this.md5 = MessageDigest.getInstance("MD5");
    } catch (NoSuchAlgorithmException e) {
      throw new IOException("this Java has no MD5 to verify FLAC with", e);
    }
  }

  @Override
  public int rate() {
    return stream.rate();
  }

  @Override
  public int channels() {
    return stream.channels();
  }

  @Override
  public Optional<float[][]> next() throws IOException {
    if (atEnd()) {
      cutShort = decoded < stream.length();
      if (!cutShort && stream.contradicts(md5.digest())) {
        throw source.damaged("the checksum of its samples fails");
      }
      return Optional.empty();
    }
    FlacFrame frame;
    try {
      frame = FlacFrame.read(bits, stream);
    } catch (EOFException e) {
      cutShort = true;
      return Optional.empty();
    }
    if (previous != null && !frame.follows(previous)) {
      throw bits.damaged("a frame is missing");
    }
    previous = frame;
    decoded += frame.length();
    digest(frame);
    return Optional.of(scaled(frame));
  }

  @Override
  public Optional<String> flaw() {
    return cutShort ? Optional.of(AudioInput.CUT_SHORT) : Optional.empty();
  }

  /** Taggers add ID3 and APE tags after the last frame. */
  private boolean atEnd() throws IOException {
    String next = source.peek(3);
    boolean complete = stream.length() > 0 && decoded >= stream.length();
    return next.isEmpty()
        || List.of("TAG", "ID3", "APE").contains(next)
        || (complete && !next.matches("(?s)\\xff[\\xf8\\xf9]."));
  }

  private void digest(FlacFrame frame) {
    int width = (stream.depth() + 7) / 8;
    byte[] interleaved = new byte[frame.length() * channels() * width];
    int at = 0;
    for (int i = 0; i < frame.length(); i++) {
      for (long[] channel : frame.samples()) {
        for (int part = 0; part < width; part++) {
          interleaved[at++] = (byte) (channel[i] >> (8 * part));
        }
      }
    }
    md5.update(interleaved);
  }

  private float[][] scaled(FlacFrame frame) {
    float scale = Math.scalb(1f, 1 - stream.depth());
    float[][] block = new float[channels()][frame.length()];
    for (int channel = 0; channel < block.length; channel++) {
      long[] samples = frame.samples()[channel];
      for (int i = 0; i < samples.length; i++) {
        block[channel][i] = (float) samples[i] * scale;
      }
    }
    return block;
  }
}
