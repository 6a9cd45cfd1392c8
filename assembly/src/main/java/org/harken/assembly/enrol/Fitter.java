package org.harken.assembly.enrol;

import com.google.common.base.Suppliers;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.harken.Harken;
import org.harken.acoustics.Kemar;
import org.harken.api.HarkenException;
import org.harken.api.Ratemap;
import org.harken.api.SourceModel;
import org.harken.api.Stage;
import org.harken.api.Tensor;
import org.harken.assembly.Periphery;
import org.harken.assembly.Wiring;
import org.harken.io.audio.Clip;
import org.harken.io.room.Room;

/** Fits source models that serve every bundled preset and the given configuration. */
public final class Fitter {
  /** The weightings of all the presets. */
  private static final List<String> BUNDLED = List.of("gmm", "gmm-relative", "dnn", "recurrent");

  private static final int MOST_PLAYS = 12;
  private static final int QUICK_PLAYS = 2;
  private static final double LEAST_SECONDS = 0.5;
  private static final int CLIPS_TO_JUDGE = 16;

  private final Wiring wiring;
  private final Map<String, Tensor> kept;
  private final Periphery periphery;
  private final Supplier<Room> room;
  private final int mostPlays;
  private final long seed;

  /**
   * Makes a fitter.
   *
   * @param room where the paper's weighting hears dry audio; the bundled head if empty
   */
  public Fitter(Wiring wiring, Optional<Room> room, long seed) {
    this(withWeightings(wiring, BUNDLED), Map.of(), room, MOST_PLAYS, seed);
  }

  private Fitter(
      Wiring wiring, Map<String, Tensor> kept, Optional<Room> room, int mostPlays, long seed) {
    this.wiring = wiring;
    this.kept = kept;
    this.mostPlays = mostPlays;
    this.seed = seed;
    periphery = wiring.periphery();
    this.room =
        Suppliers.memoize(() -> room.orElseGet(() -> Kemar.room(periphery.layout().sampleRate())));
  }

  /** Returns a fitter for the hundreds of sources in training: only the wiring's weightings. */
  public static Fitter quick(Wiring wiring, long seed) {
    return new Fitter(wiring, Map.of(), Optional.empty(), QUICK_PLAYS, seed);
  }

  /**
   * Returns a fitter that fits only the wiring's weightings and their classic stand-ins, and keeps
   * the rest of a model.
   */
  public static Fitter over(SourceModel base, Wiring wiring, Optional<Room> room, long seed) {
    base.model().requireFrontend(wiring.periphery().layout());
    List<String> classic =
        wiring.settings().classic().map(other -> other.plugins(Stage.WEIGHTING)).orElse(List.of());
    return new Fitter(
        withWeightings(wiring, classic), base.model().tensors(), room, MOST_PLAYS, seed);
  }

  private static Wiring withWeightings(Wiring wiring, List<String> more) {
    Set<String> names = new LinkedHashSet<>(wiring.settings().plugins(Stage.WEIGHTING));
    names.addAll(more);
    return wiring.with(wiring.settings().with(Stage.WEIGHTING.toString(), String.join(",", names)));
  }

  /** Returns the model of recordings at the front end's rate: dry if mono, else two ears. */
  public SourceModel enrol(String name, List<Clip> recordings, SourceModel.Kind kind) {
    Map<String, Tensor> tensors = new HashMap<>(kept);
    tensors.putAll(wiring.enrol(clips(name, recordings, kind)));
    return SourceModel.of(name, kind, periphery.layout(), tensors);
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
  public SourceModel.Kind kindOf(String name, List<Clip> recordings) {
    Recordings clips = clips(name, recordings, SourceModel.Kind.OTHER);
    try (Harken listener = Harken.builder().build()) {
      double presence =
          clips.examples(CLIPS_TO_JUDGE).stream()
              .mapToDouble(
                  clip ->
                      listener.locate(clip, periphery.layout().sampleRate()).belief().presence())
              .average()
              .orElse(0);
      return presence > 0.7 ? SourceModel.Kind.SPEECH : SourceModel.Kind.OTHER;
    }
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
