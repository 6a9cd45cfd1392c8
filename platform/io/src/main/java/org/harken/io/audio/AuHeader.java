package org.harken.io.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads the header of a Sun AU file, in either byte order. */
final class AuHeader {
  private static final int BYTES = 24;

  private AuHeader() {}

  static Decoder read(ByteSource source) throws IOException, ForeignFormat {
    ByteOrder order =
        source.peek(4).equals(".snd") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    ByteBuffer header = source.read(BYTES).order(order);
    long offset = Integer.toUnsignedLong(header.getInt(4));
    long size = Integer.toUnsignedLong(header.getInt(8));
    int code = header.getInt(12);
    Encoding encoding =
        switch (code) {
          case 1 -> Encoding.MULAW;
          case 2, 3, 4, 5 -> Encoding.signed(code - 1, order).orElseThrow();
          case 6 -> Encoding.floating(Float.BYTES, order).orElseThrow();
          case 7 -> Encoding.floating(Double.BYTES, order).orElseThrow();
          case 27 -> Encoding.ALAW;
          default -> throw new ForeignFormat("a compressed AU file", "au");
        };
    int rate = header.getInt(16);
    int channels = header.getInt(20);
    source.skip(offset - BYTES);
    long length = size == 0 ? PcmDecoder.UNKNOWN_LENGTH : PcmDecoder.lengthOrUnknown(size);
    return new PcmDecoder(source, encoding, rate, channels, length);
  }
}
