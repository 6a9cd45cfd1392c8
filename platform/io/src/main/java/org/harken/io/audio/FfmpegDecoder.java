package org.harken.io.audio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Streams the samples that ffmpeg decodes. */
final class FfmpegDecoder implements Decoder {
  /** For 3 to 8 channels, where ffmpeg puts each of those that Vorbis stores (Vorbis I, 4.3.9). */
  private static final int[][] VORBIS_PLACES = {
    {0, 2, 1},
    {0, 1, 2, 3},
    {0, 2, 1, 3, 4},
    {0, 2, 1, 4, 5, 3},
    {0, 2, 1, 5, 6, 4, 3},
    {0, 2, 1, 6, 7, 4, 5, 3}
  };

  /** The most that ffmpeg can merge. */
  private static final int MOST_TRACKS = 64;

  private final Ffmpeg ffmpeg;
  private final Decoder wav;
  private final boolean cutShort;
  private final int[] places;
  private Optional<String> complaint = Optional.empty();
  private boolean gaveSamples;

  private FfmpegDecoder(Ffmpeg ffmpeg, Decoder wav, boolean cutShort) throws IOException {
    this.cutShort = cutShort;
    this.ffmpeg = ffmpeg;
    this.wav = wav;
    int count = wav.channels();
    boolean reordered =
        count >= 3
            && count <= 8
            && ffmpeg.tracks().stream()
                .limit(1)
                .anyMatch(track -> !track.isMono() && track.isInVorbisOrder());
    places = reordered ? VORBIS_PLACES[count - 3] : IntStream.range(0, count).toArray();
  }

  static Decoder start(ForeignFormat format, ByteSource source, @Nullable Path file)
      throws IOException {
    boolean cutShort = file != null && format.demuxer().equals("ogg") && OggEnd.isMissing(file);
    Ffmpeg ffmpeg = new Ffmpeg(format, source, file, 1);
    try {
      // Cameras and field recorders keep a track for each microphone.
      int monos =
          (int)
              ffmpeg.tracks().stream()
                  .takeWhile(FfmpegLog.Track::isMono)
                  .limit(MOST_TRACKS)
                  .count();
      if (monos > 1) {
        ffmpeg.stop();
        if (file == null) {
          throw new IOException("its mono tracks can't be joined from a pipe; save it first");
        }
        ffmpeg = new Ffmpeg(format, source, file, monos);
      }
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
    return block.map(
        decoded -> Arrays.stream(places).mapToObj(place -> decoded[place]).toArray(float[][]::new));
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
