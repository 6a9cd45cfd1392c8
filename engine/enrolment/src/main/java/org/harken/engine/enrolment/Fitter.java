package org.harken.engine.enrolment;

import com.google.common.base.Suppliers;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.harken.acoustics.Kemar;
import org.harken.api.Ears;
import org.harken.api.Enrolment;
import org.harken.api.HarkenException;
import org.harken.api.Ratemap;
import org.harken.api.SourceModel;
import org.harken.api.Tensor;
import org.harken.engine.chain.Periphery;
import org.harken.io.audio.Clip;
import org.harken.io.room.Room;

/** Fits source models to recordings at the front end's rate: dry if mono, else two ears. */
public final class Fitter {
  private static final int MOST_PLAYS = 12;
  private static final int QUICK_PLAYS = 2;
  private static final double LEAST_SECONDS = 0.5;
  private static final int CLIPS_TO_JUDGE = 16;

  // So many clips are enough, if none of them leaves more doubt than this.
  private static final int CLIPS_TO_GLANCE_AT = 3;
  private static final double LITTLE_DOUBT = 0.03;

  /** A listener for any talker hears one at least this surely, on average, in speech. */
  private static final double SPEECH_PRESENCE = 0.7;

  private final Periphery periphery;
  private final Function<Enrolment, Map<String, Tensor>> weightings;
  private final Supplier<Room> room;
  private final int mostPlays;
  private final long seed;

  /**
   * Makes a fitter.
   *
   * @param weightings fit their tensors
   * @param room where the paper's weighting hears dry audio; the bundled head if empty
   */
  public Fitter(
      Periphery periphery,
      Function<Enrolment, Map<String, Tensor>> weightings,
      Optional<Room> room,
      long seed) {
    this(periphery, weightings, room, MOST_PLAYS, seed);
  }

  private Fitter(
      Periphery periphery,
      Function<Enrolment, Map<String, Tensor>> weightings,
      Optional<Room> room,
      int mostPlays,
      long seed) {
    this.periphery = periphery;
    this.weightings = weightings;
    this.mostPlays = mostPlays;
    this.seed = seed;
    this.room =
        Suppliers.memoize(() -> room.orElseGet(() -> Kemar.room(periphery.layout().sampleRate())));
  }

  /** Returns a fitter for the hundreds of sources in training, which plays each less often. */
  public static Fitter quick(
      Periphery periphery, Function<Enrolment, Map<String, Tensor>> weightings, long seed) {
    return new Fitter(periphery, weightings, Optional.empty(), QUICK_PLAYS, seed);
  }

  /** Returns the model of one source. */
  public SourceModel enrol(String name, List<Clip> recordings, SourceModel.Kind kind) {
    return SourceModel.of(
        name, kind, periphery.layout(), weightings.apply(clips(name, recordings, kind)));
  }

  /** Returns the spectra that weightings would be given of a take, each part heard once. */
  public List<Ratemap> inManyRooms(Clip take, long roomSeed) {
    return new Recordings(
            List.of(take), SourceModel.Kind.OTHER, periphery, room, 1, seed + roomSeed)
        .inManyRooms();
  }

  /**
   * Tells speech from other sounds by whether a listener for any talker hears one in most clips.
   */
  public SourceModel.Kind kindOf(
      String name, List<Clip> recordings, ToDoubleFunction<Ears> presence) {
    Recordings clips = clips(name, recordings, SourceModel.Kind.OTHER);
    DoubleSummaryStatistics heard =
        clips.examples(CLIPS_TO_GLANCE_AT).mapToDouble(presence).summaryStatistics();
    boolean isInDoubt = heard.getMin() < 1 - LITTLE_DOUBT && heard.getMax() > LITTLE_DOUBT;
    if (isInDoubt && clips.count() > CLIPS_TO_GLANCE_AT) {
      heard = clips.examples(CLIPS_TO_JUDGE).mapToDouble(presence).summaryStatistics();
    }
    return heard.getAverage() > SPEECH_PRESENCE ? SourceModel.Kind.SPEECH : SourceModel.Kind.OTHER;
  }

  private Recordings clips(String name, List<Clip> recordings, SourceModel.Kind kind) {
    Recordings clips = new Recordings(recordings, kind, periphery, room, mostPlays, seed);
    if (clips.seconds() < LEAST_SECONDS) {
      throw new HarkenException(
          name
              + " holds under "
              + LEAST_SECONDS
              + " s of sound; enrol from 10 s or more of the source alone");
    }
    return clips;
  }
}
