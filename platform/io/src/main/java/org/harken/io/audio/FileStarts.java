package org.harken.io.audio;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The bytes by which a file shows that it begins inside a stream, as after {@code cat}. Each has 48
 * fixed bits or more, so samples do not match one by chance.
 */
final class FileStarts {
  /** The formats that Harken reads itself, any of which may follow any other. */
  static final FileStarts OURS =
      new FileStarts(
          "RIF[FX]....WAVE",
          "RF64....WAVE",
          "BW64....WAVE",
          "FORM....AIF[FC]",
          "fLaC[\\x00\\x80]\\x00\\x00\\x22",
          ".snd\\x00\\x00......\\x00\\x00\\x00",
          "dns...\\x00\\x00.....\\x00\\x00\\x00");

  /**
   * By demuxer. ffmpeg stops at the end of such a file, or takes the next one's header for damage.
   */
  private static final Map<String, FileStarts> FOREIGN =
      Map.of(
          "mp3",
              new FileStarts(
                  "ID3[\\x02-\\x04]\\x00[\\x00\\x10\\x40\\x80][\\x00-\\x0f][\\x00-\\x7f]{3}"),
          "ogg", new FileStarts("OggS\\x00\\x02\\x00{8}"),
          "caf", new FileStarts("caff\\x00\\x01\\x00\\x00desc"),
          "w64", new FileStarts("riff\\x2e\\x91\\xcf\\x11"));

  /** No pattern is longer. */
  static final int LONGEST = 16;

  private final Pattern pattern;
  private final boolean[] firstByte = new boolean[1 << 8];
  private final boolean[] firstTwoBytes = new boolean[1 << 16];

  /** Each pattern starts with two plain characters, by which most places are ruled out. */
  private FileStarts(String... patterns) {
    pattern = Pattern.compile(String.join("|", patterns), Pattern.DOTALL);
    for (String each : patterns) {
      firstByte[each.charAt(0)] = true;
      firstTwoBytes[each.charAt(0) << 8 | each.charAt(1)] = true;
    }
  }

  /** Returns what may follow a file that is left to ffmpeg. */
  static Optional<FileStarts> after(ForeignFormat format) {
    return Optional.ofNullable(FOREIGN.get(format.demuxer()));
  }

  /**
   * Returns how many of a file's first bytes can't be the next file's. In Ogg, each track opens
   * with a page that looks like a start (RFC 3533, section 4).
   */
  static int ownStart(String firstBytes) {
    Matcher laterPage = Pattern.compile("OggS\\x00[^\\x02]").matcher(firstBytes);
    return !firstBytes.startsWith("OggS")
        ? 1
        : laterPage.find() ? laterPage.start() : firstBytes.length();
  }

  /** Returns the first place at which a file starts, or may once more bytes have come. */
  int find(byte[] bytes, int from, int to) {
    for (int at = candidate(bytes, from, to); at < to; at = candidate(bytes, at + 1, to)) {
      Matcher start = matcher(bytes, at, to);
      if (start.lookingAt() || start.hitEnd()) {
        return at;
      }
    }
    return to;
  }

  /** Every byte of a stream passes through this loop, so it holds nothing else. */
  private int candidate(byte[] bytes, int from, int to) {
    for (int at = from; at < to - 1; at++) {
      if (firstTwoBytes[(bytes[at] & 0xff) << 8 | (bytes[at + 1] & 0xff)]) {
        return at;
      }
    }
    return from < to && firstByte[bytes[to - 1] & 0xff] ? to - 1 : to;
  }

  /** Tells whether a place that was found is certain. */
  boolean isAt(byte[] bytes, int at, int to) {
    return matcher(bytes, at, to).lookingAt();
  }

  private Matcher matcher(byte[] bytes, int at, int to) {
    return pattern.matcher(
        new String(bytes, at, Math.min(LONGEST, to - at), StandardCharsets.ISO_8859_1));
  }
}
