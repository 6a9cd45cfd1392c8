package org.harken.io.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.harken.api.Ears;
import org.harken.api.SettingException;
import org.harken.io.OutputFile;

/** Streams two ears to a WAV file, which appears on {@link #commit}. */
public final class WavWriter implements AutoCloseable {
  private static final int CHANNELS = 2;
  private static final long UNKNOWN_SIZE = 0xffff_ffffL;

  private final OutputFile file;
  private final int rate;
  private final boolean floats;
  private final int frameBytes;
  private long frames;

  /** Starts a file of 32-bit floats, which can't clip. */
  public WavWriter(Path path, int rate) {
    this(path, rate, Encoding.F32LE);
  }

  private WavWriter(Path path, int rate, Encoding encoding) {
    if (AudioFiles.isNamedAsAudio(path) && !path.toString().matches("(?is).*\\.(wave?|bwf)")) {
      throw new SettingException(
          path + " would hold WAV, the only audio that Harken writes; end its name in .wav");
    }
    this.rate = rate;
    this.floats = encoding == Encoding.F32LE;
    this.frameBytes = CHANNELS * encoding.bytes();
    this.file = OutputFile.open(path);
    file.append(out -> out.write(header(UNKNOWN_SIZE)));
  }

  /** Starts a file of 16-bit integers, which clips at full scale. */
  public static WavWriter sixteenBit(Path path, int rate) {
    return new WavWriter(path, rate, Encoding.S16LE);
  }

  public void append(Ears ears) {
    ByteBuffer bytes =
        ByteBuffer.allocate(ears.length() * frameBytes).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < ears.length(); i++) {
      put(bytes, ears.left()[i]);
      put(bytes, ears.right()[i]);
    }
    file.append(out -> out.write(bytes.array()));
    frames += ears.length();
  }

  /** Puts the finished file in its place. On a pipe, or past 4 GiB, its length stays unknown. */
  public void commit() {
    if (file.canRewrite()) {
      file.rewriteStart(header(frames));
    }
    file.commit();
  }

  /** Drops the file unless it was committed. */
  @Override
  public void close() {
    file.close();
  }

  private void put(ByteBuffer bytes, float sample) {
    if (floats) {
      bytes.putFloat(sample);
    } else {
      int rounded = Math.round(sample * 0x1p15f);
      bytes.putShort((short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, rounded)));
    }
  }

  private byte[] header(long length) {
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
    return (int) Math.min(count, UNKNOWN_SIZE);
  }

  private static byte[] tag(String name) {
    return name.getBytes(StandardCharsets.US_ASCII);
  }
}
