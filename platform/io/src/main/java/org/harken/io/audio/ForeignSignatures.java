package org.harken.io.audio;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Recognises the formats that are left to ffmpeg. None of their demuxers opens another file. */
final class ForeignSignatures {
  /** Enough for five packets of a transport stream. */
  static final int BYTES = 1024;

  private record Signature(String pattern, String description, String demuxer) {}

  private static final List<Signature> CONTAINERS =
      List.of(
          new Signature("OggS", "an Ogg or Opus file", "ogg"),
          new Signature(
              "....(ftyp|moov|mdat|wide|free|skip|pnot)", "an MP4, M4A, MOV or 3GP file", "mov"),
          new Signature("\\x1a\\x45\\xdf\\xa3", "a WebM or Matroska file", "matroska"),
          new Signature("\\x30\\x26\\xb2\\x75", "a WMA or WMV file", "asf"),
          new Signature("RIFF....AVI ", "an AVI file", "avi"),
          new Signature("\\x06\\x0e\\x2b\\x34", "an MXF file", "mxf"),
          new Signature("\\x00\\x00\\x01\\xba", "an MPEG program stream", "mpeg"),
          new Signature("FLV\\x01", "an FLV file", "flv"),
          new Signature("\\x1f\\x07\\x00", "a DV file", "dv"),
          new Signature("nut/multi", "a NUT file", "nut"),
          new Signature("\\.RMF", "a RealMedia file", "rm"),
          new Signature("\\x7f\\xfe\\x80\\x01", "a DTS file", "dts"),
          new Signature("....\\xf8\\x72\\x6f\\xba", "a TrueHD file", "truehd"),
          new Signature("#!AMR", "an AMR file", "amr"),
          new Signature("caff", "a CAF file", "caf"),
          new Signature("riff\\x2e\\x91", "a Wave64 file", "w64"),
          new Signature("wvpk", "a WavPack file", "wv"),
          new Signature("MAC ", "a Monkey's Audio file", "ape"),
          new Signature("TTA1", "a TTA file", "tta"),
          new Signature("NIST_1A", "a NIST SPHERE file", "nistsphere"));

  /** These have only a byte or two to be known by, which raw samples may happen to start with. */
  private static final List<Signature> BARE_STREAMS =
      List.of(
          new Signature("\\xff[\\xe2-\\xe5\\xf2-\\xf5\\xfa-\\xfd]", "an MP3 file", "mp3"),
          new Signature("\\xff[\\xf0\\xf1\\xf8\\xf9]", "an AAC file", "aac"),
          new Signature("\\x56[\\xe0-\\xe7]", "an AAC file", "loas"),
          new Signature("\\x0b\\x77...[\\x58-\\x87]", "an E-AC-3 file", "eac3"),
          new Signature("\\x0b\\x77", "an AC-3 file", "ac3"),
          // A capture may start inside a packet. Camcorders add 4 bytes to each, and broadcasts 16.
          new Signature(
              ".{0,203}?G((.{187}G){4}|(.{191}G){4}|(.{203}G){4})",
              "an MPEG transport stream", "mpegts"));

  private ForeignSignatures() {}

  /** Returns the format that a file's first bytes show, given as Latin-1 text. */
  static Optional<ForeignFormat> find(String start, boolean namedAsRaw) {
    return Stream.concat(CONTAINERS.stream(), namedAsRaw ? Stream.empty() : BARE_STREAMS.stream())
        .filter(signature -> Formats.begins(start, signature.pattern()))
        .findFirst()
        .map(signature -> new ForeignFormat(signature.description(), signature.demuxer()));
  }
}
