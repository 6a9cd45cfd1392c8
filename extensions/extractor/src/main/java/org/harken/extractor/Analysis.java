package org.harken.extractor;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.harken.api.BandInterpolation;
import org.harken.numerics.Kernels;

/**
 * Turns the frames of one stream into what the network reads. No feature depends on the level.
 * Their order and scales are part of the format's version 1.
 */
final class Analysis {
  /** The shares are also read this far before and after a frame's middle, in seconds. */
  private static final double REACH = 0.02;

  private static final double RECENT_SECONDS = 0.03;
  private static final double USUAL_SECONDS = 2;
  private static final double TINY = 1e-20;
  private static final double LARGEST_LOG = 12;

  /** One frame in two parts, and a row of features for each cell. */
  record Frame(Spectra like, Spectra unlike, float[][] features) {
    /** Returns the parts after the two gains of each cell, which start at some row. */
    Spectra filtered(Cells cells, float[][] gains, int firstRow) {
      return Spectra.zeros(like.bins())
          .add(cells.spread(gains, firstRow, 0), like)
          .add(cells.spread(gains, firstRow, 1), unlike);
    }
  }

  final Cells cells;
  private final Framing framing;
  private final ShareHistory history;
  private final BandInterpolation bands;
  private final SpatialSplit split;
  private final double[] recent = new double[Cells.COUNT];
  private final double[] usual = new double[Cells.COUNT];
  private final double[] usualOwn = new double[Cells.COUNT];
  private final double[] usualShare = new double[Cells.COUNT];
  private double seconds;

  Analysis(Framing framing, List<Double> centres, ShareHistory history) {
    this.framing = framing;
    this.history = history;
    cells = new Cells(framing);
    bands = new BandInterpolation(centres, framing.bins(), framing.hertzApart());
    split = new SpatialSplit(framing);
  }

  /** Takes the frame that ends with so many samples. */
  Frame next(Spectra heard, long end) {
    double middle = framing.middleOf(end);
    float[] before = bands.spread(history.at(middle - REACH));
    float[] now = bands.spread(history.at(middle));
    float[] after = bands.spread(history.at(middle + REACH));
    // The analysis window has most of its weight before the middle of a short synthesis window.
    SpatialSplit.Parts parts =
        split.next(heard, framing.delay() < framing.length() * 3 / 4 ? mean(before, now) : now);

    float[] binPowers = new float[heard.bins()];
    for (int bin = 0; bin < binPowers.length; bin++) {
      binPowers[bin] = (float) (heard.dot(heard, bin) + TINY);
    }
    double[] power = cells.sum(bin -> binPowers[bin]);
    Function<float[], double[]> inCells =
        values -> ratios(cells.sum(bin -> binPowers[bin] * values[bin]), power);
    double[] earlier = inCells.apply(before);
    double[] share = inCells.apply(now);
    double[] later = inCells.apply(after);
    double[] best = inCells.apply(parts.best());
    double[] worst = inCells.apply(parts.worst());
    double[] likeness = inCells.apply(parts.likeness());
    double[] surprise = inCells.apply(parts.surprise());
    double[] like = cells.sum(bin -> parts.like().dot(parts.like(), bin));
    double[] unlike = cells.sum(bin -> parts.unlike().dot(parts.unlike(), bin));
    remember(power, share);

    double allUsual = Arrays.stream(usual).sum() + TINY;
    double ownOverall = Arrays.stream(usualOwn).sum() / allUsual;
    float[][] features = new float[Cells.COUNT][];
    for (int cell = 0; cell < features.length; cell++) {
      features[cell] =
          floats(
              2 * earlier[cell] - 1,
              2 * share[cell] - 1,
              2 * later[cell] - 1,
              log(share[cell] + 0.002, 1.002 - share[cell]) / 3,
              2 * best[cell] - 1,
              2 * worst[cell] - 1,
              likeness[cell],
              3 * likeness[cell] * (best[cell] - worst[cell]),
              log(surprise[cell], 2) / 3,
              log(like[cell], power[cell]) / 2,
              log(unlike[cell], power[cell]) / 2,
              log(power[cell], recent[cell]),
              log(power[cell], usualOwn[cell] / (usualShare[cell] + 0.01)) / 3,
              log(power[cell], (usual[cell] - usualOwn[cell]) / (1.01 - usualShare[cell])) / 3,
              log(power[cell], allUsual / Cells.COUNT) / 4 + 0.5,
              2 * usualShare[cell] - 1,
              2 * ownOverall - 1,
              2.0 * cell / Cells.COUNT - 1,
              log(framing.delay(), framing.length()) + 1,
              2 * Math.exp(-2 * seconds));
    }
    // The network has only heard sources that are there, and would let some of the others through.
    return Stream.of(before, now, after).anyMatch(shares -> Kernels.rows().max(shares) > 0)
        ? new Frame(parts.like(), parts.unlike(), features)
        : new Frame(Spectra.zeros(heard.bins()), Spectra.zeros(heard.bins()), features);
  }

  private void remember(double[] power, double[] share) {
    seconds = Math.min(USUAL_SECONDS, seconds + framing.hopSeconds());
    double slow = framing.hopSeconds() / seconds;
    double fast = 1 - Math.exp(-framing.hopSeconds() / RECENT_SECONDS);
    for (int cell = 0; cell < power.length; cell++) {
      recent[cell] += fast * (power[cell] - recent[cell]);
      usual[cell] += slow * (power[cell] - usual[cell]);
      usualOwn[cell] += slow * (power[cell] * (share[cell] + 1e-9) - usualOwn[cell]);
      usualShare[cell] += slow * (share[cell] + 1e-9 - usualShare[cell]);
    }
  }

  private static float[] mean(float[] first, float[] second) {
    float[] mean = new float[first.length];
    Kernels.rows().addScaled(0.5f, first, mean);
    Kernels.rows().addScaled(0.5f, second, mean);
    return mean;
  }

  /** A cell above half the rate has no bins, and gets 0. */
  private static double[] ratios(double[] sums, double[] totals) {
    Arrays.setAll(sums, cell -> totals[cell] == 0 ? 0 : sums[cell] / totals[cell]);
    return sums;
  }

  private static double log(double value, double reference) {
    double log = Math.log((Math.max(0, value) + TINY) / (Math.max(0, reference) + TINY));
    return Math.max(-LARGEST_LOG, Math.min(LARGEST_LOG, log));
  }

  private static float[] floats(double... values) {
    float[] floats = new float[values.length];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) values[i];
    }
    return floats;
  }
}
