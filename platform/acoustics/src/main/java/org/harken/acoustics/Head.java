package org.harken.acoustics;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Ears;
import org.harken.io.audio.Resampler;
import org.harken.io.room.Room;

/** A head's anechoic responses all round, with gaps filled in, scaled to unit mean energy. */
public final class Head {
  public static final AzimuthGrid GRID = new AzimuthGrid(72);

  /** Rooms are to be read at this multiple of the working rate, which leaves room to resize. */
  public static final int OVERSAMPLING = 2;

  /** The degrees above the ears from which a head is heard too, if it was measured there. */
  public static final List<Integer> ELEVATIONS = List.of(-30, -15, 15, 30, 45, 60);

  private static final List<Azimuth> ALL_ROUND =
      IntStream.range(0, GRID.size()).mapToObj(GRID::azimuth).toList();
  private static final double SAME_DEGREES = 1;
  private static final int CELLS_NEAR_MIDDLE = 6;
  private static final double WIDEST_GAP_DEGREES = 30;

  private final int rate;
  private final List<Ears> measured;
  private final Map<Integer, Supplier<Head>> byElevation;
  private final Supplier<Head> straightened;
  private final Map<Integer, List<Ears>> bySize = new ConcurrentHashMap<>();

  /** Takes a room without reflections that was read at {@link #OVERSAMPLING} times the rate. */
  public Head(Room room, int rate) {
    this(room, Map.of(), rate, 0);
  }

  /** Takes a response for each direction of the {@link #GRID}, at that multiple of the rate. */
  public Head(List<Ears> responses, int rate) {
    this(responses, rate, Map.of());
  }

  Head(List<Ears> responses, int rate, Map<Integer, Supplier<Head>> byElevation) {
    this.rate = rate;
    this.byElevation = byElevation;
    measured = List.copyOf(responses);
    straightened = () -> this;
  }

  private Head(Room room, Map<Integer, Room> elevated, int rate, double rotation) {
    this.rate = rate;
    straightened = Suppliers.memoize(() -> new Head(room, elevated, rate, rotation + rotation()));
    room.requireCovers(ALL_ROUND, WIDEST_GAP_DEGREES);
    measured =
        ALL_ROUND.stream()
            .map(at -> at.plus(rotation))
            .map(at -> room.near(at, SAME_DEGREES).orElseGet(() -> between(room, at)))
            .toList();
    byElevation = new TreeMap<>();
    elevated.forEach(
        (elevation, ring) -> {
          if (ring.covers(ALL_ROUND, WIDEST_GAP_DEGREES)) {
            byElevation.put(
                elevation, Suppliers.memoize(() -> new Head(ring, Map.of(), rate, rotation)));
          }
        });
  }

  /** Reads a head, with those of the {@link #ELEVATIONS} that it has all round. */
  public static Head read(Path sofaOrFolder, int rate, Consumer<String> warnings) {
    return new Head(
        Room.read(sofaOrFolder, OVERSAMPLING * rate, warnings),
        Room.readElevations(sofaOrFolder, ELEVATIONS, OVERSAMPLING * rate),
        rate,
        0);
  }

  /** Tells whether it was measured from above or below too. */
  public boolean hasElevations() {
    return !byElevation.isEmpty();
  }

  /** Returns its responses to sources at one of the {@link #ELEVATIONS}, if it has them. */
  public Optional<Head> elevated(int degrees) {
    return Optional.ofNullable(byElevation.get(degrees)).map(Supplier::get);
  }

  private static Ears between(Room room, Azimuth azimuth) {
    Comparator<Azimuth> leftwards = Comparator.comparingDouble(other -> turn(azimuth, other));
    Azimuth next = Collections.min(room.azimuths(), leftwards);
    Azimuth previous = Collections.max(room.azimuths(), leftwards);
    return Interpolation.between(
        room.at(previous), room.at(next), turn(previous, azimuth) / turn(previous, next));
  }

  /** Returns the degrees to the left from one direction to another. */
  private static double turn(Azimuth from, Azimuth to) {
    return (to.degrees() - from.degrees() + 360) % 360;
  }

  /** Returns this head facing 0°. People sit up to 6° askew, which would be noise in the labels. */
  public Head straightened() {
    return straightened.get();
  }

  /** Returns the azimuth at which the ears hear at the same time, from a fit near the middle. */
  public double rotation() {
    SimpleRegression delays = new SimpleRegression();
    for (int i = -CELLS_NEAR_MIDDLE; i <= CELLS_NEAR_MIDDLE; i++) {
      // A delay that the microphones add is the same ahead and behind, and so cancels.
      delays.addData(i * GRID.step(), delay(i) - delay(i + GRID.size() / 2));
    }
    double rotation = -delays.getIntercept() / delays.getSlope();
    return Math.abs(rotation) < WIDEST_GAP_DEGREES ? rotation : 0;
  }

  private int delay(int cell) {
    Ears response = measured.get(GRID.wrap(cell));
    return Interpolation.lag(response.left(), response.right());
  }

  public int rate() {
    return rate;
  }

  /** Returns the response of this head made larger by some per cent. */
  public Ears response(Azimuth azimuth, int percent) {
    return bySize.computeIfAbsent(percent, this::resized).get(GRID.nearest(azimuth));
  }

  private List<Ears> resized(int percent) {
    int from = OVERSAMPLING * rate;
    int to = rate * (100 + percent) / 100;
    List<Ears> responses =
        measured.stream()
            .map(
                r ->
                    new Ears(
                        Resampler.resample(r.left(), from, to),
                        Resampler.resample(r.right(), from, to)))
            .toList();
    double energy = responses.stream().mapToDouble(Head::energy).average().orElseThrow();
    return responses.stream().map(response -> Mix.scaled(response, 1 / Math.sqrt(energy))).toList();
  }

  public static double energy(Ears response) {
    return Math.pow(Mix.rms(response), 2) * response.length();
  }
}
