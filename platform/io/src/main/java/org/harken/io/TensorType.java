package org.harken.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How a tensor's numbers are stored, by their safetensors names. All are little-endian. */
enum TensorType {
  F16(2),
  F32(4),
  F64(8);

  private static final int VALUES_AT_ONCE = 1 << 14;

  final int bytes;

  TensorType(int bytes) {
    this.bytes = bytes;
  }

  float[] read(InputStream in, int count) throws IOException {
    float[] values = new float[count];
    byte[] stored = new byte[Math.min(values.length, VALUES_AT_ONCE) * bytes];
    ByteBuffer piece = ByteBuffer.wrap(stored).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at < count; at += VALUES_AT_ONCE) {
      int length = Math.min(VALUES_AT_ONCE, count - at);
      if (in.readNBytes(stored, 0, length * bytes) < length * bytes) {
        throw new EOFException();
      }
      switch (this) {
        case F16 -> readHalves(piece, values, at, length);
        case F32 -> piece.asFloatBuffer().get(values, at, length);
        case F64 -> {
          for (int i = 0; i < length; i++) {
            values[at + i] = (float) piece.getDouble(i * bytes);
          }
        }
      }
    }
    return values;
  }

  void write(float[] values, OutputStream out) throws IOException {
    byte[] stored = new byte[Math.min(values.length, VALUES_AT_ONCE) * bytes];
    ByteBuffer piece = ByteBuffer.wrap(stored).order(ByteOrder.LITTLE_ENDIAN);
    for (float value : values) {
      switch (this) {
        case F16 -> piece.putShort(Half.of(value));
        case F32 -> piece.putFloat(value);
        case F64 -> piece.putDouble(value);
      }
      if (!piece.hasRemaining()) {
        out.write(stored);
        piece.clear();
      }
    }
    out.write(stored, 0, piece.position());
  }

  private static void readHalves(ByteBuffer piece, float[] values, int at, int length) {
    // One bulk copy, because a call to the buffer for each value is slow in a cold JVM.
    short[] halves = new short[length];
    piece.asShortBuffer().get(halves);
    for (int i = 0; i < length; i++) {
      values[at + i] = Half.toFloat(halves[i]);
    }
  }
}
