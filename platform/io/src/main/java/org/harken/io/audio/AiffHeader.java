package org.harken.io.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Optional;

/** Reads the chunks before the samples of an AIFF or AIFF-C file. */
final class AiffHeader {
  private static final int COMMON_BYTES = 18;
  private static final int EXTENDED_BIAS = 16383;

  private record Common(Encoding encoding, double rate, int channels, long frames) {}

  private AiffHeader() {}

  static Decoder read(ByteSource source) throws IOException, ForeignFormat {
    source.skip(8);
    boolean namesCompression = source.readTag().equals("AIFC");
    Common common = null;
    while (true) {
      String tag = source.readTag();
      long size = Integer.toUnsignedLong(source.read(4).getInt());
      long end = source.position() + size + size % 2;
      if (tag.equals("COMM")) {
        common = readCommon(source, namesCompression);
      } else if (tag.equals("SSND")) {
        if (common == null) {
          throw new ForeignFormat("an AIFF file with its format after its samples", "aiff");
        }
        long offset = Integer.toUnsignedLong(source.read(8).getInt());
        source.skip(offset);
        boolean unknown =
            common.frames() == 0
                ? size <= 8 + offset
                : PcmDecoder.lengthOrUnknown(size) == PcmDecoder.UNKNOWN_LENGTH;
        long length =
            unknown
                ? PcmDecoder.UNKNOWN_LENGTH
                : common.frames() * common.channels() * common.encoding().bytes();
        return new PcmDecoder(source, common.encoding(), common.rate(), common.channels(), length);
      }
      source.skip(end - source.position());
    }
  }

  private static Common readCommon(ByteSource source, boolean namesCompression)
      throws IOException, ForeignFormat {
    ByteBuffer chunk = source.read(COMMON_BYTES);
    int channels = chunk.getChar();
    long frames = Integer.toUnsignedLong(chunk.getInt());
    int bytes = (chunk.getChar() + 7) / 8;
    // An 80-bit float: the exponent, then 64 bits with the point after the first.
    int exponent = chunk.getChar() - EXTENDED_BIAS;
    double rate = Math.scalb((double) (chunk.getLong() >>> 1), exponent - 62);
    Optional<Encoding> encoding =
        switch (namesCompression ? source.readTag().toLowerCase(Locale.ROOT) : "none") {
          case "none", "twos" -> Encoding.signed(bytes, ByteOrder.BIG_ENDIAN);
          case "sowt" -> Encoding.signed(bytes, ByteOrder.LITTLE_ENDIAN);
          case "raw " -> Optional.of(Encoding.U8);
          case "in24" -> Optional.of(Encoding.S24BE);
          case "in32" -> Optional.of(Encoding.S32BE);
          case "42ni", "42n1" -> Optional.of(Encoding.S24LE);
          case "23ni" -> Optional.of(Encoding.S32LE);
          case "fl32" -> Optional.of(Encoding.F32BE);
          case "fl64" -> Optional.of(Encoding.F64BE);
          case "ulaw" -> Optional.of(Encoding.MULAW);
          case "alaw" -> Optional.of(Encoding.ALAW);
          default -> throw new ForeignFormat("a compressed AIFF file", "aiff");
        };
    return new Common(
        encoding.orElseThrow(() -> source.unsupported("its samples have " + bytes + " bytes")),
        rate,
        channels,
        frames);
  }
}
