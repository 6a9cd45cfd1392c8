package org.harken.io.audio;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Builds WAV files a chunk at a time, so that a test can get any part of one wrong. */
final class Wav {
  /** Where {@link #of} puts the fields that tests change. */
  static final int FILE_SIZE_AT = 4;

  static final int RATE_AT = 24;
  static final int DATA_SIZE_AT = 40;
  static final int HEADER_BYTES = 44;

  private final String magic;
  private final ByteOrder order;
  private final ByteArrayOutputStream chunks = new ByteArrayOutputStream();

  Wav(String magic) {
    this.magic = magic;
    this.order = magic.equals("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  /** Returns a plain file of 32-bit floats. */
  static byte[] of(float[]... channels) {
    return new Wav("RIFF")
        .format(3, channels.length, 32, false)
        .chunk("data", Sounds.pcm(channels, 32, true, false))
        .bytes();
  }

  static byte[] patched(byte[] file, int at, long value) {
    byte[] copy = file.clone();
    ByteBuffer.wrap(copy).order(ByteOrder.LITTLE_ENDIAN).putInt(at, (int) value);
    return copy;
  }

  Wav format(int code, int channels, int bits, boolean extensible) {
    ByteBuffer body = ByteBuffer.allocate(extensible ? 40 : 16).order(order);
    body.putShort((short) (extensible ? 0xfffe : code)).putShort((short) channels);
    body.putInt(Sounds.RATE).putInt(Sounds.RATE * channels * bits / 8);
    body.putShort((short) (channels * bits / 8)).putShort((short) bits);
    if (extensible) {
      body.putShort((short) 22).putShort((short) bits).putInt(3).putInt(code);
    }
    return chunk("fmt ", body.array());
  }

  Wav chunk(String tag, byte[] body) {
    return chunk(tag, body.length, Arrays.copyOf(body, body.length + body.length % 2));
  }

  Wav chunk(String tag, int statedSize, byte[] body) {
    chunks.writeBytes(
        ByteBuffer.allocate(8).order(order).put(ascii(tag)).putInt(statedSize).array());
    chunks.writeBytes(body);
    return this;
  }

  byte[] bytes() {
    return ByteBuffer.allocate(12 + chunks.size())
        .order(order)
        .put(ascii(magic))
        .putInt(4 + chunks.size())
        .put(ascii("WAVE"))
        .put(chunks.toByteArray())
        .array();
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
