package org.harken.io.audio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

  /** Each takes a process. */
  private static final int MOST_TRACKS = 64;

  private final Ffmpeg ffmpeg;
  private final Decoder wav;
  private final boolean cutShort;
  private final int[] places;
  private final Timestamps times;
  private Optional<String> complaint = Optional.empty();
  private boolean gaveSamples;

  /** Samples that have been read, of which so many have been given. */
  private float[][] read = {{}};

  private int given;

  /** How many of the samples to come are known to have no gap between them. */
  private double due;

  private FfmpegDecoder(Ffmpeg ffmpeg, String name, boolean cutShort) throws IOException {
    this.cutShort = cutShort;
    this.ffmpeg = ffmpeg;
    ByteSource output = new ByteSource(ffmpeg.output(), name);
    if (!output.has(1)) {
      throw ffmpeg.failure(ffmpeg.finish().orElse("no audio"));
    }
    try {
      wav = WavHeader.read(output);
    } catch (ForeignFormat e) {
      throw new IOException("ffmpeg gave " + e.description(), e);
    }
    times = new Timestamps(wav.rate(), ffmpeg.start(), monoTracks(ffmpeg) > 1);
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
    String address = file == null ? null : Ffmpeg.address(file, source);
    List<Ffmpeg> runs = new ArrayList<>();
    try {
      runs.add(new Ffmpeg(format, source, address, List.of("-map", "0:a:0")));
      int monos = monoTracks(runs.get(0));
      if (monos > 1 && file == null) {
        throw new IOException("its mono tracks can't be joined from a pipe; save it first");
      }
      List<Decoder> tracks = new ArrayList<>();
      tracks.add(new FfmpegDecoder(runs.get(0), source.name(), cutShort));
      String rate = String.valueOf(tracks.get(0).rate());
      for (int track = 1; track < monos; track++) {
        runs.add(new Ffmpeg(format, source, address, List.of("-map", "0:a:" + track, "-ar", rate)));
        tracks.add(new FfmpegDecoder(runs.get(track), source.name(), cutShort));
      }
      return monos > 1 ? new MonoTracks(tracks) : tracks.get(0);
    } catch (IOException | RuntimeException e) {
      runs.forEach(Ffmpeg::stop);
      throw e;
    }
  }

  /** Cameras and field recorders keep a track for each microphone. */
  private static int monoTracks(Ffmpeg ffmpeg) throws IOException {
    return (int)
        ffmpeg.tracks().stream().takeWhile(FfmpegLog.Track::isMono).limit(MOST_TRACKS).count();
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
  public long takeGap() throws IOException {
    long gap = 0;
    while (due < 0.5) {
      Optional<Timestamps.Frame> frame = ffmpeg.nextFrame();
      gap += frame.map(times::gapBefore).orElse(0L);
      due += frame.map(next -> next.seconds() * rate()).orElse(Double.POSITIVE_INFINITY);
    }
    return gap;
  }

  @Override
  public Optional<float[][]> next() throws IOException {
    takeGap();
    if (given == read[0].length) {
      Optional<float[][]> block = wav.next();
      if (block.isEmpty()) {
        finish();
        return block;
      }
      read = block.get();
      given = 0;
      gaveSamples = true;
    }
    int from = given;
    given += (int) Math.min(Math.round(due), read[0].length - from);
    due -= given - from;
    return Optional.of(
        Arrays.stream(places)
            .mapToObj(place -> Arrays.copyOfRange(read[place], from, given))
            .toArray(float[][]::new));
  }

  private void finish() throws IOException {
    complaint = ffmpeg.finish();
    // ffmpeg ends well even if it decoded nothing, or dropped what failed a checksum.
    if (complaint.isPresent() && (!gaveSamples || complaint.get().contains("CRC"))) {
      throw ffmpeg.failure(complaint.get());
    }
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
