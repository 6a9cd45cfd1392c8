package org.harken.io.room;

import org.harken.api.HarkenException;
import org.harken.io.Limits;

/** Keeps a room within the limits as its responses are read. */
final class RoomSize {
  private final String origin;
  private final int mostSamples;
  private double samples;

  RoomSize(String origin, int mostSamples) {
    this.mostSamples = mostSamples;
    this.origin = origin;
  }

  static void requireDirections(int directions, String origin) {
    if (directions > Limits.DIRECTIONS) {
      throw new HarkenException(
          "%s has %s azimuths; keep at most %s".formatted(origin, directions, Limits.DIRECTIONS));
    }
  }

  /** Counts responses that are about to be made. */
  void add(int directions, double length, int from, int to) {
    double resampled = length * to / from;
    samples += 2.0 * directions * resampled;
    if (Math.max(length, resampled) > Limits.RESPONSE_SAMPLES || samples > mostSamples) {
      throw new HarkenException(
          "%s is too large: a response may have %s samples, and all together %s; shorten them"
              .formatted(origin, Limits.RESPONSE_SAMPLES, mostSamples));
    }
  }
}
