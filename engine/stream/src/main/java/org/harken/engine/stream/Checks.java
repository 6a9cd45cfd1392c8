package org.harken.engine.stream;

import java.util.Arrays;
import java.util.stream.Stream;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;
import org.harken.api.Cochleagram;
import org.harken.api.Cues;
import org.harken.api.Ears;
import org.harken.api.HarkenException;
import org.harken.api.Layout;
import org.harken.api.Posteriors;
import org.harken.api.Ratemap;
import org.harken.api.Shifts;
import org.harken.api.Tracks;
import org.harken.api.Weights;

/** Holds a plugin's output to its contract, so that a fault is blamed on the stage that made it. */
public final class Checks {
  private static final float LARGEST = Float.MAX_VALUE;

  /** Rounding may carry a probability slightly past its bounds. */
  private static final float SLACK = 1e-3f;

  private Checks() {}

  static Cochleagram shaped(Cochleagram cells, int samples, int bands) {
    count("bands", cells.bands(), bands);
    count("samples", cells.length(), samples);
    return cells;
  }

  static Cochleagram finite(Cochleagram cells) {
    row(cells.left(), -LARGEST, LARGEST);
    row(cells.right(), -LARGEST, LARGEST);
    return cells;
  }

  static Cues checked(Cues cues, int frames, int bands, int size) {
    bins(cues.values(), frames, bands, "cues", size, LARGEST);
    return cues;
  }

  static Ratemap checked(Ratemap ratemap, int frames, int bands) {
    rows(ratemap.values(), "frames", frames, "bands", bands, -LARGEST, LARGEST);
    return ratemap;
  }

  static Posteriors checked(Posteriors posteriors, int frames, Layout layout) {
    bins(posteriors.values(), frames, layout.bands(), "azimuths", layout.grid().size(), SLACK);
    return posteriors;
  }

  static Weights checked(Weights weights, int frames, int bands) {
    rows(weights.values(), "frames", frames, "bands", bands, 0, 1 + SLACK);
    return weights;
  }

  static Shifts checked(Shifts shifts, int bands) {
    rows(
        new float[][] {shifts.target(), shifts.background()},
        "sources",
        2,
        "bands",
        bands,
        -LARGEST,
        LARGEST);
    return shifts;
  }

  static Belief checked(Belief belief, AzimuthGrid grid) {
    count("azimuths", belief.probabilities().length, grid.size());
    Arrays.stream(belief.probabilities()).forEach(p -> value((float) p, 0, 1 + SLACK));
    value((float) belief.presence(), 0, 1);
    double total = Arrays.stream(belief.probabilities()).sum();
    if (Math.abs(total - 1) > SLACK) {
      throw new HarkenException("its probabilities sum to " + total + ", not to 1");
    }
    return belief;
  }

  static Tracks checked(Tracks tracks) {
    // A source that was heard before a swap may be on another grid than the latest.
    Stream.concat(Stream.of(tracks.belief()), tracks.sources().values().stream())
        .forEach(
            belief -> checked(belief, new AzimuthGrid(Math.max(1, belief.probabilities().length))));
    tracks.talkers().values().forEach(talker -> finite(talker.since()));
    return tracks;
  }

  static double finite(double number) {
    value((float) number, -LARGEST, LARGEST);
    return number;
  }

  /** Returns a block of so many samples. */
  public static Ears checked(Ears sound, int samples) {
    count("samples", sound.length(), samples);
    row(sound.left(), -LARGEST, LARGEST);
    row(sound.right(), -LARGEST, LARGEST);
    return sound;
  }

  /** Returns an extractor's delay in samples, which is a second at most. */
  public static int delay(int samples, int rate) {
    value(samples, 0, rate);
    return samples;
  }

  static double hold(double seconds) {
    value((float) seconds, 0, LARGEST);
    return seconds;
  }

  static double[] checked(double[] occupancy, AzimuthGrid grid) {
    count("azimuths", occupancy.length, grid.size());
    Arrays.stream(occupancy).forEach(chance -> value((float) chance, 0, 1));
    return occupancy;
  }

  private static void bins(
      float[][][] values, int frames, int bands, String what, int size, float max) {
    count("frames", values.length, frames);
    for (int i = 0; i < frames; i++) {
      // A stage that skips frames gives the same array again.
      if (i == 0 || values[i] != values[i - 1]) {
        rows(values[i], "bands", bands, what, size, -LARGEST, max);
      }
    }
  }

  private static void rows(
      float[][] rows, String outer, int count, String inner, int length, float min, float max) {
    count(outer, rows.length, count);
    for (float[] row : rows) {
      count(inner, row.length, length);
      row(row, min, max);
    }
  }

  private static void count(String what, int found, int expected) {
    if (found != expected) {
      throw new HarkenException(
          "it gave a wrong shape: " + found + " " + what + ", not " + expected);
    }
  }

  private static void row(float[] row, float min, float max) {
    for (float value : row) {
      value(value, min, max);
    }
  }

  private static void value(float value, float min, float max) {
    if (!(value >= min && value <= max)) {
      throw new HarkenException(
          "it gave " + value + (Float.isFinite(value) ? ", which is out of range" : ""));
    }
  }
}
