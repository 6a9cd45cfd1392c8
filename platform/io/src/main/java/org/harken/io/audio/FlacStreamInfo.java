package org.harken.io.audio;

import java.io.IOException;
import java.util.Arrays;
import org.harken.io.Limits;

/**
 * What a FLAC stream says of itself (RFC 9639, section 8.2).
 *
 * @param depth bits in a sample
 * @param length samples in each channel, or 0 if unknown
 * @param md5 of all the samples, or zeros if unknown
 */
record FlacStreamInfo(int rate, int channels, int depth, long length, byte[] md5) {
  private static final int BYTES = 34;

  /** Reads the metadata up to the first frame. */
  static FlacStreamInfo read(ByteSource source) throws IOException {
    source.skip(4);
    // Each block starts with one bit that marks the last, seven of type and 24 of length.
    int block = source.read(4).getInt();
    if ((block & Integer.MAX_VALUE) != BYTES) {
      throw source.damaged("it does not start with its format");
    }
    source.skip(10);
    FlacBits bits = new FlacBits(source);
    int rate = Limits.requireRate(bits.field(20), source.name());
    int channels = bits.field(3) + 1;
    int depth = bits.field(5) + 1;
    long length = bits.unsigned(36);
    byte[] md5 = new byte[16];
    source.read(md5.length).get(md5);
    while (block >= 0) {
      block = source.read(4).getInt();
      source.skip(block & 0xff_ffff);
    }
    return new FlacStreamInfo(rate, channels, depth, length, md5);
  }

  boolean contradicts(byte[] digest) {
    return !Arrays.equals(md5, digest) && !Arrays.equals(md5, new byte[md5.length]);
  }
}
