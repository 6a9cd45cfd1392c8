package org.harken.io.audio;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Reads the header of a Sun AU file. */
final class AuHeader {
  private static final int BYTES = 24;

  private AuHeader() {}

  static Decoder read(ByteSource source) throws IOException, ForeignFormat {
    ByteBuffer header = source.read(BYTES);
    long offset = Integer.toUnsignedLong(header.getInt(4));
    long size = Integer.toUnsignedLong(header.getInt(8));
    Encoding encoding =
        switch (header.getInt(12)) {
          case 1 -> Encoding.MULAW;
          case 2 -> Encoding.S8;
          case 3 -> Encoding.S16BE;
          case 4 -> Encoding.S24BE;
          case 5 -> Encoding.S32BE;
          case 6 -> Encoding.F32BE;
          case 7 -> Encoding.F64BE;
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
