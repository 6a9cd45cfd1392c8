package org.harken.engine.extract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.harken.api.Layout;
import org.harken.api.Weights;

/** Reads weights, which are by frame and band, at any time and for each bin of a transform. */
final class Gains {
  private final Layout layout;

  /** Where each bin lies among the bands: 2.5 is midway between the centres of bands 2 and 3. */
  private final double[] bandOfBin;

  private final List<float[]> frames = new ArrayList<>();
  private long forgotten;

  Gains(Layout layout, int rate, int transformSize) {
    this.layout = layout;
    bandOfBin =
        IntStream.rangeClosed(0, transformSize / 2)
            .mapToDouble(bin -> bandOf((double) bin * rate / transformSize, layout.centres()))
            .toArray();
  }

  Gains(Gains other) {
    layout = other.layout;
    bandOfBin = other.bandOfBin;
    frames.addAll(other.frames);
    forgotten = other.forgotten;
  }

  private static double bandOf(double hertz, List<Double> centres) {
    for (int band = 1; band < centres.size(); band++) {
      if (hertz < centres.get(band)) {
        return Math.max(
            0, band - (centres.get(band) - hertz) / (centres.get(band) - centres.get(band - 1)));
      }
    }
    return centres.size() - 1;
  }

  void add(Weights weights) {
    Collections.addAll(frames, weights.values());
  }

  /** Tells whether the frames on both sides of a time have come. */
  boolean reach(double seconds) {
    return frameAt(seconds) < frames.size() - 1;
  }

  /** Returns the gain of each bin up to half the rate, and forgets what came before that time. */
  double[] at(double seconds) {
    double[] gains = new double[bandOfBin.length];
    if (frames.isEmpty()) {
      // In a recording shorter than a frame, nothing was given to the target.
      return gains;
    }
    int past = (int) Math.min(frameAt(seconds), frames.size() - 1);
    frames.subList(0, past).clear();
    forgotten += past;
    float[] before = frames.get(0);
    float[] after = frames.get(Math.min(1, frames.size() - 1));
    double share = Math.min(1, frameAt(seconds));
    for (int bin = 0; bin < gains.length; bin++) {
      gains[bin] =
          (1 - share) * between(before, bandOfBin[bin]) + share * between(after, bandOfBin[bin]);
    }
    return gains;
  }

  /** Returns where a time lies among the centres of the frames that are kept. */
  private double frameAt(double seconds) {
    return Math.max(
        0, (seconds * layout.sampleRate() - layout.frameLength() / 2.0) / layout.hop() - forgotten);
  }

  private static double between(float[] weights, double band) {
    int below = (int) band;
    return weights[below]
        + (band - below) * (weights[Math.min(below + 1, weights.length - 1)] - weights[below]);
  }
}
