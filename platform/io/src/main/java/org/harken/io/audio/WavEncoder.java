package org.harken.io.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.harken.api.Ears;

/** Makes the bytes of a two-ear WAV file, for a file, a pipe or a page. */
public final class WavEncoder {
  /** The length of a stream that has no end yet. */
  public static final long UNKNOWN_LENGTH = 0xffff_ffffL;

  private static final int CHANNELS = 2;

  private final int rate;
  private final boolean floats;
  private final int frameBytes;

  /** Encodes as 32-bit floats, which can't clip, or else as 16-bit integers. */
  public WavEncoder(int rate, boolean floats) {
    this.rate = rate;
    this.floats = floats;
    frameBytes = CHANNELS * (floats ? Encoding.F32LE : Encoding.S16LE).bytes();
  }

  /** Returns the bytes of some samples. */
  public byte[] samples(Ears ears) {
    ByteBuffer bytes =
        ByteBuffer.allocate(ears.length() * frameBytes).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < ears.length(); i++) {
      put(bytes, ears.left()[i]);
      put(bytes, ears.right()[i]);
    }
    return bytes.array();
  }

  private void put(ByteBuffer bytes, float sample) {
    if (floats) {
      bytes.putFloat(sample);
    } else {
      int rounded = Math.round(sample * 0x1p15f);
      bytes.putShort((short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, rounded)));
    }
  }

  /** Returns the header of so many samples in each ear. */
  public byte[] header(long length) {
    // Any format but integers also needs an empty extension and a count of frames.
    ByteBuffer header = ByteBuffer.allocate(floats ? 58 : 44).order(ByteOrder.LITTLE_ENDIAN);
    header.put(tag("RIFF")).putInt(size(header.capacity() - 8 + length * frameBytes));
    header.put(tag("WAVEfmt ")).putInt(floats ? 18 : 16);
    header
        .putShort((short) (floats ? WavHeader.FLOAT : WavHeader.INTEGER))
        .putShort((short) CHANNELS);
    header.putInt(rate).putInt(rate * frameBytes);
    header.putShort((short) frameBytes).putShort((short) (8 * frameBytes / CHANNELS));
    if (floats) {
      header.putShort((short) 0).put(tag("fact")).putInt(4).putInt(size(length));
    }
    return header.put(tag("data")).putInt(size(length * frameBytes)).array();
  }

  private static int size(long count) {
    return (int) Math.min(count, UNKNOWN_LENGTH);
  }

  private static byte[] tag(String name) {
    return name.getBytes(StandardCharsets.US_ASCII);
  }
}
