package org.harken.lab.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.harken.Observation;
import org.harken.api.Azimuth;
import org.harken.api.Layout;
import org.harken.api.Ratemap;

/** The sums over one stretch of frames, which make one column of a report's pictures. */
final class Column {
  private final double[] power;
  private final double[] targetPower;

  /** The posteriors in the room's frame, summed with the target's weights and with the rest. */
  final double[] targetVotes;

  final double[] otherVotes;

  /** Where each source was in the room, by its number. */
  final Map<Integer, Azimuth> places = new TreeMap<>();

  private long frames;
  private Optional<Azimuth> answer = Optional.empty();
  private double confidence;

  Column(Layout layout) {
    power = new double[layout.bands()];
    targetPower = new double[layout.bands()];
    targetVotes = new double[layout.grid().size()];
    otherVotes = new double[layout.grid().size()];
  }

  /** Adds one frame of an observation, heard with the head turned left by so many directions. */
  void add(Observation seen, int frame, int turn) {
    for (int band = 0; band < seen.window().audibleBands(); band++) {
      double level = Math.exp(seen.window().ratemap().values()[frame][band]);
      double weight = seen.weights().values()[frame][band];
      power[band] += level;
      targetPower[band] += weight * level;
      float[] posterior = seen.window().posteriors().values()[frame][band];
      for (int i = 0; i < posterior.length; i++) {
        double vote = Math.exp(posterior[i]);
        int inRoom = Math.floorMod(i + turn, posterior.length);
        targetVotes[inRoom] += weight * vote;
        otherVotes[inRoom] += (1 - weight) * vote;
      }
    }
    frames++;
    consider(seen.answer().roomAzimuth(), seen.answer().confidence());
  }

  void addSilence(long count) {
    frames += count;
  }

  /** Takes in the next stretch. */
  void absorb(Column next) {
    addTo(power, next.power);
    addTo(targetPower, next.targetPower);
    addTo(targetVotes, next.targetVotes);
    addTo(otherVotes, next.otherVotes);
    places.putAll(next.places);
    frames += next.frames;
    consider(next.answer, next.confidence);
  }

  long frames() {
    return frames;
  }

  /** Returns where the sources were in the room, if they are known, and else the surest answer. */
  List<Azimuth> answers() {
    return places.isEmpty() ? answer.stream().toList() : List.copyOf(places.values());
  }

  /** Returns the log of each band's mean power. */
  float[] levels() {
    float[] levels = new float[power.length];
    for (int band = 0; band < levels.length; band++) {
      levels[band] = (float) Math.log(Math.max(Ratemap.SILENT_POWER, power[band] / frames));
    }
    return levels;
  }

  /** Returns the target's share of each band's power. */
  float[] weights() {
    float[] weights = new float[power.length];
    for (int band = 0; band < weights.length; band++) {
      weights[band] = power[band] == 0 ? 0 : (float) (targetPower[band] / power[band]);
    }
    return weights;
  }

  private void consider(Optional<Azimuth> azimuth, double itsConfidence) {
    if (itsConfidence > confidence) {
      answer = azimuth;
      confidence = itsConfidence;
    }
  }

  private static void addTo(double[] sums, double[] more) {
    Arrays.setAll(sums, i -> sums[i] + more[i]);
  }
}
