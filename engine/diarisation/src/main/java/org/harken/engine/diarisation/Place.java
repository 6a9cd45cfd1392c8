package org.harken.engine.diarisation;

import org.harken.api.Azimuth;
import org.harken.engine.stream.Region;

/**
 * Where something was heard.
 *
 * @param azimuth in the room. Front and back may be confused.
 * @param yaw the head's then, in degrees
 */
record Place(Azimuth azimuth, double yaw) {
  /** Returns how differently two places sound, in degrees straight ahead. Mirror images do not. */
  double distanceTo(Place other) {
    return Math.min(fromHead(other.azimuth), other.fromHead(azimuth));
  }

  private double fromHead(Azimuth other) {
    return Region.lateralDistance(azimuth.plus(-yaw), other.plus(-yaw));
  }
}
