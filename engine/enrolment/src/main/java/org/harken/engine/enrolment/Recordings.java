package org.harken.engine.enrolment;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harken.acoustics.Convolution;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Kemar;
import org.harken.acoustics.Mix;
import org.harken.acoustics.Rooms;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.api.Enrolment;
import org.harken.api.Ratemap;
import org.harken.api.SourceModel;
import org.harken.engine.chain.Periphery;
import org.harken.engine.stream.Hearing;
import org.harken.io.audio.Clip;
import org.harken.io.room.Room;

/** Turns the recordings of one source into the clips that weightings fit their models to. */
final class Recordings implements Enrolment {
  private static final double CLIP_SECONDS = 2.5;

  /** Dry audio is played over and over, in new places, until it has given about so many clips. */
  private static final double ENOUGH_CLIPS = 24;

  /** Beyond this, evenly spread clips stand for the rest, which bounds time and memory. */
  private static final int MOST_CLIPS = 400;

  /** A clip this much quieter than the recording's RMS is a pause, and says nothing of it. */
  private static final double PAUSE = 0.1;

  private final Periphery periphery;
  private final SourceModel.Kind kind;
  private final long seed;
  private final List<Ears> binaural = new ArrayList<>();
  private final List<float[]> dry = new ArrayList<>();
  private final Supplier<List<Ratemap>> inOneRoom;
  private final Supplier<List<Ratemap>> inManyRooms;

  /** Dry clips are heard at most {@code mostPlays} times each. */
  Recordings(
      List<Clip> recordings,
      SourceModel.Kind kind,
      Periphery periphery,
      Supplier<Room> room,
      int mostPlays,
      long seed) {
    this.periphery = periphery;
    this.kind = kind;
    this.seed = seed;
    recordings.forEach(this::cut);
    int plays = (int) Math.min(mostPlays, Math.ceil(ENOUGH_CLIPS / Math.max(1, dry.size())));
    inOneRoom =
        Suppliers.memoize(() -> hear(plays, (clip, index) -> inRoom(clip, room.get(), index)));
    inManyRooms = Suppliers.memoize(() -> hear(plays, this::anywhere));
  }

  private void cut(Clip recording) {
    float[][] channels = recording.channels();
    float[] first = channels.length == 1 ? Mix.atLevel(channels[0], 0) : channels[0];
    Ears whole = new Ears(first, channels.length == 1 ? first : channels[1]);
    double loudness = Mix.rms(whole);
    long count =
        Math.max(1, Math.round(first.length / CLIP_SECONDS / periphery.layout().sampleRate()));
    for (long i = 0; i < count; i++) {
      Ears clip =
          whole.slice((int) (i * first.length / count), (int) ((i + 1) * first.length / count));
      if (Mix.rms(clip) > PAUSE * loudness && periphery.layout().frames(clip.length()) > 0) {
        if (channels.length == 1) {
          dry.add(clip.left());
        } else {
          binaural.add(clip);
        }
      }
    }
  }

  /** Returns how many seconds of sound there are. */
  double seconds() {
    long samples =
        dry.stream().mapToLong(clip -> clip.length).sum()
            + binaural.stream().mapToLong(Ears::length).sum();
    return (double) samples / periphery.layout().sampleRate();
  }

  int count() {
    return binaural.size() + dry.size();
  }

  /** Returns up to so many clips as a listener would hear them. */
  Stream<Ears> examples(int most) {
    return spread(count(), most).mapToObj(i -> clip(i, this::anywhere));
  }

  private List<Ratemap> hear(int plays, BiFunction<float[], Integer, Ears> place) {
    return spread(binaural.size() + plays * dry.size(), MOST_CLIPS)
        .mapToObj(i -> Hearing.ratemap(periphery, clip(i, place)))
        .toList();
  }

  private static IntStream spread(int available, int most) {
    int count = Math.min(available, most);
    return IntStream.range(0, count).map(i -> (int) ((long) i * available / count));
  }

  private Ears clip(int index, BiFunction<float[], Integer, Ears> place) {
    return index < binaural.size()
        ? binaural.get(index)
        : place.apply(dry.get((index - binaural.size()) % dry.size()), index);
  }

  /** The paper plays a source from every azimuth of its room; here the clips take turns. */
  private static Ears inRoom(float[] clip, Room room, int index) {
    List<Azimuth> azimuths = room.azimuths();
    // Steps of the golden ratio spread any number of clips evenly.
    Azimuth azimuth = azimuths.get((int) (index * 0.6180339887 % 1 * azimuths.size()));
    return Convolution.of(clip, room.at(azimuth)).slice(0, clip.length);
  }

  private Ears anywhere(float[] clip, int index) {
    return Rooms.anywhere(clip, Kemar.head(periphery.layout().sampleRate()), new Dice(seed, index));
  }

  @Override
  public List<Ratemap> inOneRoom() {
    return inOneRoom.get();
  }

  @Override
  public List<Ratemap> inManyRooms() {
    return inManyRooms.get();
  }

  @Override
  public SourceModel.Kind kind() {
    return kind;
  }

  @Override
  public long seed() {
    return seed;
  }
}
