package org.harken.lab.simulate;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Ears;
import org.harken.io.audio.Resampler;
import org.harken.io.room.Room;
import org.harken.lab.scene.Convolution;
import org.harken.lab.scene.Mix;

/** A head's anechoic responses all round, scaled to unit mean energy. */
public final class Head {
  static final AzimuthGrid GRID = new AzimuthGrid(72);

  /** Rooms are to be read at this multiple of the working rate, which leaves room to resize. */
  public static final int OVERSAMPLING = 2;

  private static final double DIFFUSE_SECONDS = 3;
  private static final double WIDEST_GAP_DEGREES = 30;

  private final int rate;
  private final List<Ears> measured;
  private final List<Boolean> exact;
  private final Map<Integer, List<Ears>> bySize = new ConcurrentHashMap<>();
  private final Supplier<Ears> diffuse = Suppliers.memoize(this::sumOfNoises);

  /** Takes a room without reflections that was read at {@link #OVERSAMPLING} times the rate. */
  public Head(Room room, int rate) {
    this.rate = rate;
    List<Azimuth> all = IntStream.range(0, GRID.size()).mapToObj(GRID::azimuth).toList();
    room.requireCovers(all, WIDEST_GAP_DEGREES);
    measured = all.stream().map(at -> room.near(at, WIDEST_GAP_DEGREES).orElseThrow()).toList();
    exact = all.stream().map(at -> room.near(at, GRID.step() / 2).isPresent()).toList();
  }

  /** Returns the directions that were not measured, and that a localiser therefore can't learn. */
  List<Azimuth> gaps() {
    return IntStream.range(0, GRID.size()).mapToObj(GRID::azimuth).filter(at -> !has(at)).toList();
  }

  int rate() {
    return rate;
  }

  /** Tells whether the response for a direction was measured there, not borrowed from nearby. */
  boolean has(Azimuth azimuth) {
    return exact.get(GRID.nearest(azimuth));
  }

  /** Returns the response of this head made larger by some per cent. */
  Ears response(Azimuth azimuth, int percent) {
    return bySize.computeIfAbsent(percent, this::resized).get(GRID.nearest(azimuth));
  }

  /** Returns white noise of unit power that comes from all directions at once. */
  Ears diffuseNoise(int length, Dice dice) {
    Ears field = diffuse.get();
    Ears noise = Ears.silence(length);
    for (int at = 0; at < length; ) {
      int count = Math.min(length - at, field.length() / 2);
      int from = dice.from(0, field.length() - count);
      Mix.add(field.slice(from, from + count), 1, noise, at);
      at += count;
    }
    return noise;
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

  static double energy(Ears response) {
    return Math.pow(Mix.rms(response), 2) * response.length();
  }

  private Ears sumOfNoises() {
    int length = (int) (DIFFUSE_SECONDS * rate);
    Ears sum = Ears.silence(length);
    for (int i = 0; i < GRID.size(); i++) {
      Ears one = Convolution.of(new Dice(0, i).noise(length), response(GRID.azimuth(i), 0));
      Mix.add(one, 1 / Math.sqrt(GRID.size()), sum, 0);
    }
    return sum;
  }
}
