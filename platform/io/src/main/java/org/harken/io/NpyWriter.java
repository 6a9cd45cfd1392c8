package org.harken.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.harken.api.SettingException;

/** Streams float32 frames to a NumPy .npy file, whose first axis counts them. */
public final class NpyWriter implements AutoCloseable {
  private static final byte[] MAGIC_AND_VERSION = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};
  private static final int ALIGNMENT = 64;

  private final OutputFile file;
  private final int[] frameShape;
  private final long frameSize;
  private long values;

  /** Starts a file whose frames have the given shape. */
  public NpyWriter(Path path, int... frameShape) {
    this.frameShape = frameShape.clone();
    this.frameSize = Arrays.stream(frameShape).asLongStream().reduce(1, Math::multiplyExact);
    this.file = OutputFile.open(path);
    if (!file.canRewrite()) {
      file.close();
      throw new SettingException(path + " is a pipe or a device; .npy needs an ordinary file");
    }
    file.append(out -> out.write(header()));
  }

  /** Adds values in row-major order: a row of a frame, a frame, or several. */
  public void append(float[] row) {
    file.append(out -> TensorType.F32.write(row, out));
    values += row.length;
  }

  /** Puts the finished file in its place. */
  public void commit() {
    if (values % frameSize != 0) {
      throw new IllegalStateException(values + " values do not fill frames of " + frameSize);
    }
    file.rewriteStart(header());
    file.commit();
  }

  /** Drops the file unless it was committed. */
  @Override
  public void close() {
    file.close();
  }

  private byte[] header() {
    // The count has a fixed width, so that the final header is as long as the first.
    StringBuilder text = new StringBuilder("{'descr': '<f4', 'fortran_order': False, 'shape': (");
    text.append(String.format(Locale.ROOT, "%19d,", values / frameSize));
    Arrays.stream(frameShape).forEach(length -> text.append(' ').append(length).append(','));
    text.append(")}");
    int prefix = MAGIC_AND_VERSION.length + Short.BYTES;
    text.append(" ".repeat(Math.floorMod(-prefix - text.length() - 1, ALIGNMENT))).append('\n');
    return ByteBuffer.allocate(prefix + text.length())
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(MAGIC_AND_VERSION)
        .putShort((short) text.length())
        .put(text.toString().getBytes(StandardCharsets.US_ASCII))
        .array();
  }
}
