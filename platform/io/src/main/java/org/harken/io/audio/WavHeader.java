package org.harken.io.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/** Reads the chunks before the samples of a WAV file: RIFF, big-endian RIFX, or 64-bit RF64. */
final class WavHeader {
  static final int INTEGER = 1;
  static final int FLOAT = 3;
  private static final int A_LAW = 6;
  private static final int MU_LAW = 7;
  private static final int EXTENSIBLE = 0xfffe;

  private static final int PLAIN_FORMAT_BYTES = 16;
  private static final int EXTENSIBLE_FORMAT_BYTES = 40;
  private static final int SIZES_BYTES = 16;

  private record Format(Encoding encoding, long rate, int channels) {}

  private WavHeader() {}

  static Decoder read(ByteSource source) throws IOException, ForeignFormat {
    long start = source.position();
    ByteOrder order =
        source.readTag().equals("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    long fileLength = PcmDecoder.lengthOrUnknown(readSize(source, order));
    source.skip(4);
    Format format = null;
    long longLength = 0;
    while (true) {
      String tag = source.readTag();
      long size = readSize(source, order);
      long end = source.position() + size;
      switch (tag) {
        case "fmt " -> format = readFormat(source, size, order);
        case "ds64" -> longLength = source.read(SIZES_BYTES).order(order).getLong(8);
        case "data" -> {
          if (format == null) {
            throw new ForeignFormat("a WAV file with its format after its samples", "wav");
          }
          // A recorder that was never stopped leaves the lengths of a file with no samples.
          boolean unfinished =
              size == 0
                  && (fileLength == PcmDecoder.UNKNOWN_LENGTH || start + 8 + fileLength <= end);
          long length = unfinished ? PcmDecoder.UNKNOWN_LENGTH : PcmDecoder.lengthOrUnknown(size);
          if (longLength > 0 && length == PcmDecoder.UNKNOWN_LENGTH) {
            length = longLength;
          }
          return new PcmDecoder(
              source, format.encoding(), (double) format.rate(), format.channels(), length);
        }
        default -> {}
      }
      source.skip(end - source.position());
      // Odd chunks are padded with a zero, though some writers forget.
      if (size % 2 == 1 && !source.peek(4).matches("\\w[\\w ]{3}")) {
        source.skip(1);
      }
    }
  }

  private static long readSize(ByteSource source, ByteOrder order) throws IOException {
    return Integer.toUnsignedLong(source.read(4).order(order).getInt());
  }

  private static Format readFormat(ByteSource source, long size, ByteOrder order)
      throws IOException, ForeignFormat {
    boolean extended = size >= EXTENSIBLE_FORMAT_BYTES;
    ByteBuffer chunk =
        source.read(extended ? EXTENSIBLE_FORMAT_BYTES : PLAIN_FORMAT_BYTES).order(order);
    int code = chunk.getChar(0);
    int channels = chunk.getChar(2);
    long rate = Integer.toUnsignedLong(chunk.getInt(4));
    int frameBytes = chunk.getChar(12);
    int bits = chunk.getChar(14);
    if (code == EXTENSIBLE && extended) {
      // The subformat starts with the plain code. RIFX writers turn two bytes of it, or four.
      code = chunk.getChar(24) | chunk.getChar(26);
    }
    // Samples may lie in the top of wider slots, which only the size of a frame shows.
    int bytes = Math.max((bits + 7) / 8, frameBytes / Math.max(1, channels));
    Optional<Encoding> encoding =
        switch (code) {
          case INTEGER -> bytes == 1 ? Optional.of(Encoding.U8) : Encoding.signed(bytes, order);
          case FLOAT -> Encoding.floating(bytes, order);
          case A_LAW -> Optional.of(Encoding.ALAW);
          case MU_LAW -> Optional.of(Encoding.MULAW);
          default -> throw new ForeignFormat("a compressed WAV file", "wav");
        };
    return new Format(
        encoding.orElseThrow(() -> source.unsupported("its samples have " + bytes + " bytes")),
        rate,
        channels);
  }
}
