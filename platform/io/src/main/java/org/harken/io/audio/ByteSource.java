package org.harken.io.audio;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.harken.api.HarkenException;
import org.harken.io.Limits;
import org.harken.io.Messages;
import org.jspecify.annotations.Nullable;

/**
 * A buffered stream that can look ahead, and never waits for more bytes than it was asked for. It
 * may hold several files, each of which then ends where the next starts.
 */
final class ByteSource {
  static final int CAPACITY = 1 << 16;

  private final InputStream in;
  private final String name;
  private final byte[] buffer = new byte[CAPACITY + FileStarts.LONGEST];
  private long bufferStart;
  private int next;
  private int end;

  /** The bytes from here to the end may be the next file's. */
  private int endOfFile;

  private long startOfFile;
  private @Nullable FileStarts followers;

  ByteSource(InputStream in, String name) {
    this.in = in;
    this.name = name;
  }

  /** Returns what to call the stream in messages. */
  String name() {
    return name;
  }

  long position() {
    return bufferStart + next;
  }

  /** Waits for so many bytes, and tells whether they came before the end. */
  boolean has(int count) throws IOException {
    while (buffered() < count) {
      if (isFollowed()) {
        return false;
      }
      System.arraycopy(buffer, next, buffer, 0, end - next);
      bufferStart += next;
      end -= next;
      endOfFile -= next;
      next = 0;
      int read = in.read(buffer, end, buffer.length - end);
      if (read < 0) {
        endOfFile = end;
        return buffered() >= count;
      }
      end += read;
      endOfFile = followers == null ? end : followers.find(buffer, endOfFile, end);
    }
    return true;
  }

  /** Lets this file end where another starts, some bytes on or later. A header may quote one. */
  void endAt(FileStarts starts, int afterBytes) {
    followers = starts;
    endOfFile = starts.find(buffer, Math.min(end, next + afterBytes), end);
  }

  /** Tells whether {@link #endAt} was called for this file. */
  boolean mayBeFollowed() {
    return followers != null;
  }

  /** Returns the position at which this file starts. */
  long startOfFile() {
    return startOfFile;
  }

  /** Passes over what is left of this file. */
  void skipRest() throws IOException {
    transferTo(OutputStream.nullOutputStream());
  }

  /** Goes on to the next file, and tells whether there is one. */
  boolean nextFile() throws IOException {
    if (followers == null) {
      return false;
    }
    skipRest();
    boolean followed = isFollowed();
    followers = null;
    endOfFile = end;
    startOfFile = position();
    return followed;
  }

  private boolean isFollowed() {
    return followers != null && endOfFile < end && followers.isAt(buffer, endOfFile, end);
  }

  int buffered() {
    return endOfFile - next;
  }

  /** Returns up to so many bytes as Latin-1 text, and leaves them to be read. */
  String peek(int count) throws IOException {
    int length = has(count) ? count : buffered();
    return new String(buffer, next, length, StandardCharsets.ISO_8859_1);
  }

  int readByte() throws IOException {
    if (next == endOfFile && !has(1)) {
      throw new EOFException();
    }
    return buffer[next++] & 0xff;
  }

  /** Returns a big-endian view of the next bytes, which is good until the next call. */
  ByteBuffer read(int count) throws IOException {
    if (!has(count)) {
      throw new EOFException();
    }
    next += count;
    return ByteBuffer.wrap(buffer, next - count, count).slice();
  }

  String readTag() throws IOException {
    return StandardCharsets.ISO_8859_1.decode(read(4)).toString();
  }

  /** Passes over a part of the header. */
  void skip(long count) throws IOException {
    if (count < 0) {
      throw damaged("a part of its header is too short");
    }
    if (position() + count > Limits.AUDIO_HEADER_BYTES) {
      throw unsupported(
          "its header claims more than " + (Limits.AUDIO_HEADER_BYTES >> 20) + " MiB");
    }
    for (long left = count; left > 0; left -= CAPACITY) {
      read((int) Math.min(left, CAPACITY));
    }
  }

  /** Passes on all that is left, as it arrives. */
  void transferTo(OutputStream out) throws IOException {
    while (has(1)) {
      out.write(buffer, next, buffered());
      out.flush();
      next = endOfFile;
    }
  }

  HarkenException damaged(String reason) {
    return Messages.damaged(name, reason);
  }

  HarkenException unsupported(String form) {
    return Messages.unsupported(name, form, "save it as plain WAV or FLAC");
  }
}
