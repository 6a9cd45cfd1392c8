package org.harken.acoustics;

import com.google.common.base.Suppliers;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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

  private static final double SAME_DEGREES = 1;
  private static final int CELLS_NEAR_MIDDLE = 6;
  private static final double WIDEST_GAP_DEGREES = 30;

  private final int rate;
  private final List<Ears> measured;
  private final Supplier<Head> straightened;

  private final Map<Integer, List<Ears>> bySize = new ConcurrentHashMap<>();

  /** Takes a room without reflections that was read at {@link #OVERSAMPLING} times the rate. */
  public Head(Room room, int rate) {
    this(room, rate, 0);
  }

  /** Takes a response for each direction of the {@link #GRID}, at that multiple of the rate. */
  public Head(List<Ears> responses, int rate) {
    this.rate = rate;
    measured = List.copyOf(responses);
    straightened = () -> this;
  }

  private Head(Room room, int rate, double rotation) {
    this.rate = rate;
    straightened = Suppliers.memoize(() -> new Head(room, rate, rotation + rotation()));
    List<Azimuth> all = IntStream.range(0, GRID.size()).mapToObj(GRID::azimuth).toList();
    room.requireCovers(all, WIDEST_GAP_DEGREES);
    measured =
        all.stream()
            .map(at -> at.plus(rotation))
            .map(at -> room.near(at, SAME_DEGREES).orElseGet(() -> between(room, at)))
            .toList();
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
