package org.harken.recurrent;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.harken.api.Ratemap;
import org.harken.numerics.Kernels;

/**
 * Pools any front end's bands into the networks' own, and spreads their answers back. Each band of
 * the front end belongs to the network's band with the nearest centre.
 */
final class BandPooling {

  /** For each band of the front end, the network's. */
  private final int[] owners;

  /**
   * For each band of the network, those that it is the mean of. With none, the nearest stands in.
   */
  private final int[][] members;

  private final boolean isIdentity;

  BandPooling(List<Double> networks, List<Double> frontends) {
    owners = frontends.stream().mapToInt(hertz -> nearest(hertz, networks)).toArray();
    members = new int[networks.size()][];
    for (int band = 0; band < members.length; band++) {
      int own = band;
      int[] owned = IntStream.range(0, owners.length).filter(i -> owners[i] == own).toArray();
      members[band] = owned.length > 0 ? owned : new int[] {nearest(networks.get(band), frontends)};
    }
    isIdentity = Arrays.equals(owners, IntStream.range(0, members.length).toArray());
  }

  private static int nearest(double hertz, List<Double> centres) {
    return IntStream.range(0, centres.size())
        .boxed()
        .min(
            Comparator.comparingDouble(
                i ->
                    Math.abs(
                        Math.log(
                            (Format.ERB_CORNER_HERTZ + hertz)
                                / (Format.ERB_CORNER_HERTZ + centres.get(i))))))
        .orElseThrow();
  }

  /** Returns the number of the network's bands. */
  int bands() {
    return members.length;
  }

  /** Tells whether a band of the network has one of its own among the lowest of the front end. */
  boolean isFilled(int band, int audibleBands) {
    return members[band][0] < audibleBands && owners[members[band][0]] == band;
  }

  /** Returns the log of the mean power. */
  Ratemap pooled(Ratemap ratemap) {
    if (isIdentity) {
      return ratemap;
    }
    return new Ratemap(
        Arrays.stream(ratemap.values())
            .map(frame -> means(frame, Math::exp, Math::log))
            .toArray(float[][]::new));
  }

  /** Returns the means of a frame with one value for each band. */
  float[] pooled(float[] frame) {
    return isIdentity ? frame : means(frame, value -> value, mean -> mean);
  }

  /** Returns the means of a frame with a row for each band. */
  float[][] pooled(float[][] frame) {
    if (isIdentity) {
      return frame;
    }
    float[][] means = new float[members.length][frame[0].length];
    for (int band = 0; band < members.length; band++) {
      for (int member : members[band]) {
        Kernels.rows().addScaled(1f / members[band].length, frame[member], means[band]);
      }
    }
    return means;
  }

  private float[] means(float[] frame, DoubleUnaryOperator before, DoubleUnaryOperator after) {
    float[] means = new float[members.length];
    for (int band = 0; band < members.length; band++) {
      double sum = 0;
      for (int member : members[band]) {
        sum += before.applyAsDouble(frame[member]);
      }
      means[band] = (float) after.applyAsDouble(sum / members[band].length);
    }
    return means;
  }

  /** Returns a value for each band of the front end. */
  float[] spread(float[] frame) {
    float[] spread = new float[owners.length];
    for (int band = 0; band < spread.length; band++) {
      spread[band] = frame[owners[band]];
    }
    return spread;
  }

  /** Returns a row for each band of the front end, from one frame of some bins. */
  float[][] spread(float[][] bins, int frame) {
    float[][] spread = new float[owners.length][];
    Arrays.setAll(spread, band -> bins[frame * members.length + owners[band]]);
    return spread;
  }
}
