package org.harken.assembly.stream;

import com.google.common.collect.Lists;
import java.util.Arrays;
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

  private Parts() {}

  /**
   * Returns the weights of each of some tracks in a window. One that is not heard in it has none.
   */
  static List<Weights> of(Attention.Look look, List<Track> tracks) {
    Window window = look.window();
    float[][][] parts = new float[tracks.size()][window.frames()][window.bands()];
    // A source sounds a little before it is noticed, so it is looked for where it next appears.
    Map<Track, Azimuth> places = new HashMap<>();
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
            .mapToInt(
                place ->
                    place
                        .map(inRoom -> grid.nearest(inRoom.plus(-look.frames().yaws()[frame])))
                        .orElse(-1))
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

  private static double claim(float[] posterior, int cell, AzimuthGrid grid) {
    double chance = 0;
    for (int offset = -1; offset <= 1; offset++) {
      chance += Math.exp(posterior[grid.wrap(cell + offset)]);
    }
    return Math.pow(chance, SHARPNESS);
  }
}
