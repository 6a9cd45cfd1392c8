package org.harken.io.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.harken.api.HarkenException;
import org.harken.io.Limits;
import org.harken.io.Messages;

/** Decodes text as editors and spreadsheets save it, and keeps it within the limits. */
final class TextReader extends Reader {
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char UNDECODABLE = '\uFFFD';

  /** The readers above this one take up to this much before they need it. */
  private static final int READ_AHEAD = 1 << 17;

  private final Reader decoded;
  private final String origin;
  private final long mostCharacters;
  private long count;
  private long rowStart;
  private CharBuffer unread = CharBuffer.allocate(0);

  TextReader(InputStream stream, String origin, long mostCharacters) throws IOException {
    InputStream in = new BufferedInputStream(stream);
    in.mark(4);
    String start = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
    in.reset();
    if (start.equals("PK\3\4") || start.startsWith("\u00d0\u00cf\u0011")) {
      throw new HarkenException(
          origin + " is a workbook or an archive; save it as CSV or plain text");
    }
    this.decoded = new InputStreamReader(in, charsetOf(start));
    this.origin = origin;
    this.mostCharacters = mostCharacters;
  }

  /** Removes the spaces round a cell or a value, with those that can't be seen. */
  static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  static HarkenException error(String origin, long line, String problem) {
    return new HarkenException(origin + ", line " + line + ": " + problem);
  }

  /** Returns text that will be used, unless it was in a code page, which we could only guess. */
  static String requireDecoded(String text, String origin, long line) {
    if (text.indexOf(UNDECODABLE) >= 0) {
      throw error(
          origin, line, "'" + Messages.excerpt(text) + "' is not UTF-8; save the file as UTF-8");
    }
    return text;
  }

  /** Says that a row is complete, and that the limit on the next one starts here. */
  void endRow() {
    rowStart = count;
  }

  /** Lets text be read again. Unlike a PushbackReader, this gives it without waiting for more. */
  void unread(String text) {
    unread = CharBuffer.wrap(text);
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (unread.hasRemaining()) {
      int again = Math.min(length, unread.remaining());
      unread.get(into, offset, again);
      return again;
    }
    int read = decoded.read(into, offset, length);
    if (count == 0 && read > 0 && into[offset] == BYTE_ORDER_MARK) {
      System.arraycopy(into, offset + 1, into, offset, read - 1);
      count++;
      return read == 1 ? read(into, offset, length) : read - 1;
    }
    count += Math.max(0, read);
    if (count > mostCharacters) {
      throw new HarkenException(
          origin + " has more than " + mostCharacters + " characters; split it");
    }
    if (count - rowStart > Limits.ROW_CHARACTERS + READ_AHEAD) {
      throw new HarkenException(
          "%s has a row of more than %s characters; check that it is text and that its quotes close"
              .formatted(origin, Limits.ROW_CHARACTERS));
    }
    return read;
  }

  @Override
  public void close() throws IOException {
    decoded.close();
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || Character.getType(c) == Character.FORMAT
        || c == '\u001a'; // DOS ends a file with this
  }

  /** Goes by the byte-order mark or, without one, by the zeros in a first ASCII character. */
  private static Charset charsetOf(String start) {
    if (start.matches("(?s)(\\xff\\xfe|.\\x00)\\x00\\x00")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.startsWith("\0\0")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.matches("(?s)(\\xff\\xfe|.\\x00).*")) {
      return StandardCharsets.UTF_16LE;
    }
    return start.matches("(?s)(\\xfe\\xff|\\x00).*")
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }
}
