package org.harken.io.audio;

import java.io.IOException;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Optional;

/** A container's mono tracks as channels, each at its own times, until one of them ends. */
final class MonoTracks implements Decoder {
  private static final int SILENCE_BLOCK = 1 << 14;

  private static final class Track {
    final Decoder decoder;
    long gap;
    FloatBuffer samples = FloatBuffer.allocate(0);

    Track(Decoder decoder) {
      this.decoder = decoder;
    }

    /** Returns how many samples it has at hand, or 0 at its end. */
    long fill() throws IOException {
      if (gap == 0 && !samples.hasRemaining()) {
        gap = decoder.takeGap();
        samples = FloatBuffer.wrap(decoder.next().map(block -> block[0]).orElse(new float[0]));
      }
      return gap > 0 ? gap : samples.remaining();
    }

    float[] take(int count) {
      float[] taken = new float[count];
      if (gap > 0) {
        gap -= count;
      } else {
        samples.get(taken);
      }
      return taken;
    }
  }

  private final List<Track> tracks;

  MonoTracks(List<Decoder> decoders) {
    tracks = decoders.stream().map(Track::new).toList();
  }

  @Override
  public int rate() {
    return tracks.get(0).decoder.rate();
  }

  @Override
  public int channels() {
    return tracks.size();
  }

  @Override
  public long takeGap() throws IOException {
    long common = Long.MAX_VALUE;
    for (Track track : tracks) {
      track.fill();
      common = Math.min(common, track.gap);
    }
    for (Track track : tracks) {
      track.gap -= common;
    }
    return common;
  }

  @Override
  public Optional<float[][]> next() throws IOException {
    long length = SILENCE_BLOCK;
    for (Track track : tracks) {
      length = Math.min(length, track.fill());
    }
    int count = (int) length;
    return count == 0
        ? Optional.empty()
        : Optional.of(tracks.stream().map(track -> track.take(count)).toArray(float[][]::new));
  }

  @Override
  public Optional<String> flaw() {
    return tracks.stream().flatMap(track -> track.decoder.flaw().stream()).findFirst();
  }

  @Override
  public void close() {
    tracks.forEach(track -> track.decoder.close());
  }
}
