package org.harken.extractor;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.harken.numerics.Kernels;

/** A source's shares, which come by frame and are read at any time. */
final class ShareHistory {
  private final NavigableMap<Double, float[]> frames = new TreeMap<>();
  private final int bands;

  ShareHistory(int bands) {
    this.bands = bands;
  }

  void add(double seconds, float[] shares) {
    frames.put(seconds, shares);
  }

  /** Returns each band's share. The first and the last frame hold beyond them. */
  float[] at(double seconds) {
    Map.Entry<Double, float[]> before = frames.floorEntry(seconds);
    Map.Entry<Double, float[]> after = frames.higherEntry(seconds);
    if (before == null || after == null) {
      return before != null
          ? before.getValue()
          : after != null ? after.getValue() : new float[bands];
    }
    float later = (float) ((seconds - before.getKey()) / (after.getKey() - before.getKey()));
    float[] shares = new float[bands];
    Kernels.rows().addScaled(1 - later, before.getValue(), shares);
    Kernels.rows().addScaled(later, after.getValue(), shares);
    return shares;
  }

  /** Drops what no time from this one on needs. */
  void forgetBefore(double seconds) {
    Optional.ofNullable(frames.floorKey(seconds))
        .ifPresent(needed -> frames.headMap(needed).clear());
  }
}
