package org.harken.io.audio;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * Looks for the page that ends an Ogg stream (RFC 3533), since ffmpeg says nothing if it is lost.
 */
final class OggEnd {
  private static final int LONGEST_PAGE = 65_307;
  private static final int FLAGS_AT = 5;
  private static final int SEGMENT_COUNT_AT = 26;
  private static final int END_OF_STREAM = 4;

  private OggEnd() {}

  static boolean isMissing(Path file) throws IOException {
    String tail = tail(file);
    int page = tail.lastIndexOf("OggS\0");
    int sizes = page + SEGMENT_COUNT_AT + 1;
    if (page < 0 || sizes > tail.length() || (tail.charAt(page + FLAGS_AT) & END_OF_STREAM) == 0) {
      return true;
    }
    int body = sizes + tail.charAt(sizes - 1);
    return body > tail.length() || body + tail.substring(sizes, body).chars().sum() > tail.length();
  }

  private static String tail(Path file) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      byte[] tail = new byte[(int) Math.min(in.length(), LONGEST_PAGE)];
      in.seek(in.length() - tail.length);
      in.readFully(tail);
      return new String(tail, StandardCharsets.ISO_8859_1);
    }
  }
}
