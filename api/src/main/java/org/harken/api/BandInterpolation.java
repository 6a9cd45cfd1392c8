package org.harken.api;

import java.util.List;

/** Reads values that are by band at evenly spaced frequencies, such as a transform's bins. */
public final class BandInterpolation {
  /** Where each bin lies among the bands: 2.5 is midway between the centres of bands 2 and 3. */
  private final float[] places;

  /** Takes the bands' centres in Hz, and so many bins from 0 Hz on. */
  public BandInterpolation(List<Double> centres, int bins, double hertzApart) {
    places = new float[bins];
    for (int bin = 0, band = 0; bin < bins; bin++) {
      double hertz = bin * hertzApart;
      while (band + 1 < centres.size() && centres.get(band + 1) <= hertz) {
        band++;
      }
      double below = centres.get(band);
      double past =
          band + 1 < centres.size() ? (hertz - below) / (centres.get(band + 1) - below) : 0;
      places[bin] = (float) (band + Math.max(0, past));
    }
  }

  /** Returns a value for each bin. Those beyond the outer bands have those bands' values. */
  public float[] spread(float[] bands) {
    float[] bins = new float[places.length];
    for (int bin = 0; bin < bins.length; bin++) {
      int below = (int) places[bin];
      float above = bands[Math.min(below + 1, bands.length - 1)];
      bins[bin] = bands[below] + (places[bin] - below) * (above - bands[below]);
    }
    return bins;
  }
}
