package org.harken.assembly.stream;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.harken.assembly.track.Track;
import org.harken.assembly.track.Tracks;

/** Shares a target's weights out between its sources, by where each bin points. */
final class Parts {
  /** A bin's posterior is broad, so its preference is sharpened. */
  private static final double SHARPNESS = 2;

  /** A source may sound for so many steps before it is noticed. */
  private static final int BEATS_TO_NOTICE = 5;

  private Parts() {}

  /**
   * Returns the weights of each of some tracks in a window. One that is heard neither in it nor in
   * the following beats has none.
   */
  static List<Weights> of(Attention.Look look, List<Attention.Beat> following, List<Track> tracks) {
    Window window = look.window();
    float[][][] parts = new float[tracks.size()][window.frames()][window.bands()];
    // A source sounds a little before it is noticed, so it is looked for where it next appears.
    Map<Track, Azimuth> places = new HashMap<>();
    Lists.reverse(following).forEach(beat -> notePlaces(beat, places));
    Lists.reverse(look.beats()).forEach(beat -> notePlaces(beat, places));
    for (Attention.Beat beat : look.beats()) {
      notePlaces(beat, places);
      for (int frame = beat.glimpse().from(); frame < beat.glimpse().to(); frame++) {
        share(
            look,
            frame,
            tracks.stream().map(track -> Optional.ofNullable(places.get(track))).toList(),
            parts);
      }
    }
    return Arrays.stream(parts).map(Weights::new).toList();
  }

  /**
   * Returns the weights of all a target's sources together. Weights that go with a causal fusion
   * were found before its directions were, so each bin's odds are revised by where it points.
   */
  static Weights together(Attention.Look look) {
    if (!look.causal()) {
      return look.weights();
    }
    float[][] revised =
        Arrays.stream(look.weights().values()).map(float[]::clone).toArray(float[][]::new);
    List<Attention.Beat> beats = look.beats();
    for (int i = 0; i < beats.size(); i++) {
      Map<Track, Azimuth> places = new HashMap<>();
      Lists.reverse(beats.subList(i, Math.min(beats.size(), i + BEATS_TO_NOTICE)))
          .forEach(beat -> notePlaces(beat, places));
      for (int frame = beats.get(i).glimpse().from();
          frame < beats.get(i).glimpse().to();
          frame++) {
        revise(look, frame, places.values(), revised[frame]);
      }
    }
    return new Weights(revised);
  }

  private static void revise(
      Attention.Look look, int frame, Collection<Azimuth> places, float[] weights) {
    float[][] posteriors = look.window().posteriors().values()[frame];
    AzimuthGrid grid = new AzimuthGrid(posteriors[0].length);
    double byChance = Math.pow(3.0 / grid.size(), SHARPNESS);
    int[] cells = places.stream().mapToInt(place -> cell(look, frame, place, grid)).toArray();
    for (int band = 0; band < weights.length && cells.length > 0; band++) {
      double best = Double.MIN_NORMAL;
      for (int cell : cells) {
        best = Math.max(best, claim(posteriors[band], cell, grid));
      }
      double own = Math.pow(weights[band], SHARPNESS) * best / byChance;
      weights[band] = (float) (own / (own + Math.pow(1 - weights[band], SHARPNESS)));
    }
  }

  private static void notePlaces(Attention.Beat beat, Map<Track, Azimuth> places) {
    for (Tracks.Heard heard : beat.sources()) {
      heard.belief().peaks().stream()
          .findFirst()
          .ifPresent(peak -> places.put(heard.track(), peak.azimuth().plus(beat.glimpse().yaw())));
    }
  }

  private static void share(
      Attention.Look look, int frame, List<Optional<Azimuth>> places, float[][][] parts) {
    float[][] posteriors = look.window().posteriors().values()[frame];
    AzimuthGrid grid = new AzimuthGrid(posteriors[0].length);
    int[] cells =
        places.stream()
            .mapToInt(place -> place.map(inRoom -> cell(look, frame, inRoom, grid)).orElse(-1))
            .toArray();
    for (int band = 0; band < posteriors.length; band++) {
      float[] bin = posteriors[band];
      double[] claims =
          Arrays.stream(cells).mapToDouble(cell -> cell < 0 ? 0 : claim(bin, cell, grid)).toArray();
      double total = Arrays.stream(claims).sum();
      for (int i = 0; i < claims.length && total > 0; i++) {
        parts[i][frame][band] = (float) (look.weights().values()[frame][band] * claims[i] / total);
      }
    }
  }

  /** Returns where the head hears a place in the room during a frame. */
  private static int cell(Attention.Look look, int frame, Azimuth inRoom, AzimuthGrid grid) {
    return grid.nearest(inRoom.plus(-look.frames().yaws()[frame]));
  }

  private static double claim(float[] posterior, int cell, AzimuthGrid grid) {
    double chance = 0;
    for (int offset = -1; offset <= 1; offset++) {
      chance += Math.exp(posterior[grid.wrap(cell + offset)]);
    }
    return Math.pow(chance, SHARPNESS);
  }
}
