package org.harken.engine.extract;

import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.FusedStep;
import org.harken.api.Weights;
import org.harken.engine.stream.Frames;
import org.harken.engine.stream.Result;

/** Finds the weights to extract with, by where each bin of a window points. */
public final class Shares {
  /** A bin's posterior is broad, so its preference is sharpened. */
  private static final double SHARPNESS = 2;

  /** A source may sound for so many steps before it is noticed. */
  private static final int STEPS_TO_NOTICE = 5;

  private final Result result;
  private final Frames frames;
  private final AzimuthGrid grid;
  private final float[][] weights;

  private Shares(Result result) {
    this.result = result;
    frames = result.window().frames();
    grid = frames.layout().grid();
    weights = result.window().weights().values();
  }

  /**
   * Returns the weights of all a target's sources together. Where the fusion goes from step to
   * step, the weights were found before the directions were, so each bin's odds are revised by
   * them.
   */
  public static Weights together(Result result) {
    return result.steps().get(0).holdSeconds() > 0
        ? new Shares(result).revised()
        : result.window().weights();
  }

  /**
   * Returns the weights of some sources by their ids. One that is heard neither in the window nor
   * in the following one has none.
   */
  static Map<Integer, Weights> bySource(
      Result result, Optional<Result> following, Set<Integer> ids) {
    Shares shares = new Shares(result);
    Map<Integer, Weights> parts =
        Maps.toMap(
            ids, id -> new Weights(new float[shares.frames.count()][shares.weights[0].length]));
    // A source sounds a little before it is noticed, so it is looked for where it next appears.
    Map<Integer, Azimuth> places = new HashMap<>();
    following.ifPresent(next -> places.putAll(firstPlaces(next, 0, next.steps().size())));
    places.putAll(firstPlaces(result, 0, result.steps().size()));
    for (int step = 0; step < result.steps().size(); step++) {
      places.putAll(firstPlaces(result, step, step + 1));
      shares.framesOf(step).forEach(frame -> shares.share(frame, places, parts));
    }
    return parts;
  }

  private Weights revised() {
    float[][] revised = Arrays.stream(weights).map(float[]::clone).toArray(float[][]::new);
    for (int step = 0; step < result.steps().size(); step++) {
      int end = Math.min(result.steps().size(), step + STEPS_TO_NOTICE);
      Collection<Azimuth> places = firstPlaces(result, step, end).values();
      framesOf(step).forEach(frame -> revise(frame, places, revised[frame]));
    }
    return new Weights(revised);
  }

  private void revise(int frame, Collection<Azimuth> places, float[] row) {
    double byChance = Math.pow(3.0 / grid.size(), SHARPNESS);
    for (int band = 0; band < row.length && !places.isEmpty(); band++) {
      double best = Double.MIN_NORMAL;
      for (Azimuth place : places) {
        best = Math.max(best, claim(frame, band, place));
      }
      double own = Math.pow(row[band], SHARPNESS) * best / byChance;
      row[band] = (float) (own / (own + Math.pow(1 - row[band], SHARPNESS)));
    }
  }

  private void share(int frame, Map<Integer, Azimuth> places, Map<Integer, Weights> parts) {
    Map<Integer, Azimuth> placed = new HashMap<>(Maps.filterKeys(places, parts::containsKey));
    for (int band = 0; band < weights[frame].length; band++) {
      double total = 0;
      for (Azimuth place : placed.values()) {
        total += claim(frame, band, place);
      }
      for (Map.Entry<Integer, Weights> part : parts.entrySet()) {
        Azimuth place = placed.get(part.getKey());
        if (place != null && total > 0) {
          part.getValue().values()[frame][band] =
              (float) (weights[frame][band] * claim(frame, band, place) / total);
        }
      }
    }
  }

  /** Returns where in the room each source is in the first of some steps that has it. */
  private static Map<Integer, Azimuth> firstPlaces(Result result, int from, int to) {
    Map<Integer, Azimuth> places = new HashMap<>();
    for (int step = from; step < to; step++) {
      double yaw = result.steps().get(step).yaw();
      result
          .tracks()
          .get(step)
          .sources()
          .forEach(
              (id, belief) ->
                  belief.peaks().stream()
                      .findFirst()
                      .ifPresent(peak -> places.putIfAbsent(id, peak.azimuth().plus(yaw))));
    }
    return places;
  }

  private IntStream framesOf(int index) {
    FusedStep step = result.steps().get(index);
    return IntStream.range(0, frames.count())
        .filter(
            frame -> {
              double time = frames.layout().middleOf(frames.first() + frame);
              return time > step.start() && time <= step.end();
            });
  }

  /** Returns how strongly a bin points to a place in the room. */
  private double claim(int frame, int band, Azimuth inRoom) {
    int cell = grid.nearest(inRoom.plus(-frames.yaws()[frame]));
    double chance = 0;
    for (int offset = -1; offset <= 1; offset++) {
      chance += Math.exp(frames.posteriors().values()[frame][band][grid.wrap(cell + offset)]);
    }
    return Math.pow(chance, SHARPNESS);
  }
}
