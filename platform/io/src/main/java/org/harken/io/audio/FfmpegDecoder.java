package org.harken.io.audio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Streams the samples that ffmpeg decodes. */
final class FfmpegDecoder implements Decoder {
  private final Ffmpeg ffmpeg;
  private final Decoder wav;
  private final boolean cutShort;
  private Optional<String> complaint = Optional.empty();
  private boolean gaveSamples;

  private FfmpegDecoder(Ffmpeg ffmpeg, Decoder wav, boolean cutShort) {
    this.cutShort = cutShort;
    this.ffmpeg = ffmpeg;
    this.wav = wav;
  }

  static Decoder start(ForeignFormat format, ByteSource source, @Nullable Path file)
      throws IOException {
    boolean cutShort = file != null && format.demuxer().equals("ogg") && OggEnd.isMissing(file);
    Ffmpeg ffmpeg = new Ffmpeg(format, source, file);
    try {
      ByteSource output = new ByteSource(ffmpeg.output(), source.name());
      if (!output.has(1)) {
        throw ffmpeg.failure(ffmpeg.finish().orElse("no audio"));
      }
      return new FfmpegDecoder(ffmpeg, WavHeader.read(output), cutShort);
    } catch (ForeignFormat e) {
      ffmpeg.stop();
      throw new IOException("ffmpeg gave " + e.description(), e);
    } catch (IOException | RuntimeException e) {
      ffmpeg.stop();
      throw e;
    }
  }

  @Override
  public int rate() {
    return wav.rate();
  }

  @Override
  public int channels() {
    return wav.channels();
  }

  @Override
  public Optional<float[][]> next() throws IOException {
    Optional<float[][]> block = wav.next();
    if (block.isEmpty()) {
      complaint = ffmpeg.finish();
      // ffmpeg ends well even if it decoded nothing, or dropped what failed a checksum.
      if (complaint.isPresent() && (!gaveSamples || complaint.get().contains("CRC"))) {
        throw ffmpeg.failure(complaint.get());
      }
    }
    gaveSamples = true;
    return block;
  }

  @Override
  public Optional<String> flaw() {
    if (cutShort) {
      return Optional.of(AudioInput.CUT_SHORT);
    }
    return complaint.map(
        words -> "is damaged or cut short, and is used in part (ffmpeg: " + words + ")");
  }

  @Override
  public void close() {
    ffmpeg.stop();
  }
}
