package org.harken.io.audio;

import java.io.IOException;
import org.harken.api.HarkenException;

/** Reads the bits of a FLAC stream, highest first, and keeps the checksums of a frame. */
final class FlacBits {
  private static final int[] CRC8 = crcTable(8, 0x07);
  private static final int[] CRC16 = crcTable(16, 0x8005);

  private final ByteSource source;

  /** The lowest {@code held} bits are unread; between reads they are fewer than eight. */
  private long cache;

  private int held;
  private int crc8;
  private int crc16;

  FlacBits(ByteSource source) {
    this.source = source;
  }

  void startFrame() {
    crc8 = 0;
    crc16 = 0;
  }

  /** Reads a number of up to 56 bits. */
  long unsigned(int count) throws IOException {
    while (held < count) {
      pull();
    }
    held -= count;
    return (cache >>> held) & ((1L << count) - 1);
  }

  /** Reads a field of up to 31 bits. */
  int field(int count) throws IOException {
    return (int) unsigned(count);
  }

  long signed(int count) throws IOException {
    return unsigned(count) << (Long.SIZE - count) >> (Long.SIZE - count);
  }

  /** Counts the zeros before the next one. */
  long unary() throws IOException {
    long zeros = 0;
    while ((cache & ((1L << held) - 1)) == 0) {
      zeros += held;
      held = 0;
      pull();
    }
    int leading = Long.numberOfLeadingZeros(cache << (Long.SIZE - held));
    held -= leading + 1;
    return zeros + leading;
  }

  /** Reads the checksum of a frame's header, and tells whether it matches. */
  boolean headerIsIntact() throws IOException {
    return crc8 == field(8);
  }

  /** Reads the padding and checksum that end a frame, and tells whether it matches. */
  boolean frameIsIntact() throws IOException {
    held = 0;
    return crc16 == field(16);
  }

  HarkenException damaged(String reason) {
    return source.damaged(reason + " near byte " + source.position());
  }

  private void pull() throws IOException {
    int value = source.readByte();
    cache = cache << 8 | value;
    held += 8;
    crc8 = CRC8[crc8 ^ value];
    crc16 = (crc16 << 8 & 0xffff) ^ CRC16[crc16 >> 8 ^ value];
  }

  private static int[] crcTable(int width, int polynomial) {
    int[] table = new int[256];
    for (int value = 0; value < table.length; value++) {
      int crc = value << (width - 8);
      for (int bit = 0; bit < 8; bit++) {
        crc = (crc >> (width - 1) & 1) == 0 ? crc << 1 : crc << 1 ^ polynomial;
      }
      table[value] = crc & ((1 << width) - 1);
    }
    return table;
  }

  HarkenException unsupported(String form) {
    return source.unsupported(form + " near byte " + source.position());
  }
}
