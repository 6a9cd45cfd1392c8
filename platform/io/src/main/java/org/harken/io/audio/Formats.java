package org.harken.io.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.harken.api.HarkenException;
import org.jspecify.annotations.Nullable;

/** Tells audio formats apart by their first bytes. */
final class Formats {

  private static final int SIGNATURE_BYTES = 12;
  private static final int ID3_HEADER_BYTES = 10;

  /** The size of an ID3 tag of version 1. */
  private static final int TRAILING_TAG_BYTES = 128;

  private Formats() {}

  /**
   * Reads the header and returns a decoder for the rest.
   *
   * @param file where the source can be read again from its start, unless it is a pipe
   */
  static Decoder open(ByteSource source, @Nullable Path file) throws IOException {
    if (!source.has(1)) {
      throw new HarkenException(source.name() + " is empty; record or copy it again");
    }
    skipId3Tags(source);
    return new Concatenation(openOne(source, file), () -> openNext(source, file));
  }

  private static Optional<Decoder> openNext(ByteSource source, @Nullable Path file)
      throws IOException {
    if (!source.nextFile()) {
      return Optional.empty();
    }
    skipId3Tags(source);
    boolean onlyTags =
        source.position() > source.startOfFile() && !source.has(TRAILING_TAG_BYTES + 1);
    return onlyTags ? Optional.empty() : Optional.of(openOne(source, file));
  }

  private static Decoder openOne(ByteSource source, @Nullable Path file) throws IOException {
    long start = source.position();
    try {
      Decoder decoder = openOurs(source);
      source.endAt(FileStarts.OURS, 0);
      return decoder;
    } catch (ForeignFormat format) {
      if (file == null && source.position() > start) {
        throw new HarkenException(
            "%s is %s, which can't be read from a pipe; save it first, or send plain WAV"
                .formatted(source.name(), format.description()),
            format);
      }
      int own = FileStarts.ownStart(source.peek(ForeignSignatures.BYTES));
      FileStarts.after(format).ifPresent(starts -> source.endAt(starts, own));
      return FfmpegDecoder.start(format, source, file);
    }
  }

  private static Decoder openOurs(ByteSource source) throws IOException, ForeignFormat {
    String start = source.peek(SIGNATURE_BYTES);
    if (begins(start, "(RIFF|RIFX|RF64|BW64)....WAVE")) {
      return WavHeader.read(source);
    }
    if (start.startsWith("fLaC")) {
      return new FlacDecoder(source);
    }
    if (begins(start, "FORM....AIF[FC]")) {
      return AiffHeader.read(source);
    }
    if (start.startsWith(".snd") || start.startsWith("dns.")) {
      return AuHeader.read(source);
    }
    boolean namedAsRaw = AudioFiles.isNamedAsRaw(source.name());
    Optional<ForeignFormat> foreign =
        ForeignSignatures.find(source.peek(ForeignSignatures.BYTES), namedAsRaw);
    if (foreign.isPresent()) {
      throw foreign.get();
    }
    if (source.position() > source.startOfFile()) {
      // Only MP3 files leave a gap after their tag.
      throw new ForeignFormat("an MP3 file", "mp3");
    }
    throw new HarkenException(
        source.name()
            + " is not audio in a form that Harken knows; save it as WAV or FLAC, or for raw samples give --rate and --encoding");
  }

  static boolean begins(String start, String pattern) {
    return Pattern.compile(pattern, Pattern.DOTALL).matcher(start).lookingAt();
  }

  private static void skipId3Tags(ByteSource source) throws IOException {
    while (begins(source.peek(4), "ID3[\\x02-\\x04]")) {
      ByteBuffer header = source.read(ID3_HEADER_BYTES);
      long size = 0;
      for (int at = 6; at < ID3_HEADER_BYTES; at++) {
        size = size << 7 | (header.get(at) & 0x7f);
      }
      boolean hasFooter = (header.get(5) & 0x10) != 0;
      source.skip(size + (hasFooter ? ID3_HEADER_BYTES : 0));
    }
  }
}
