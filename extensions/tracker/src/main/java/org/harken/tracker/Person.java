package org.harken.tracker;

import org.harken.api.Azimuth;
import org.harken.api.VoicePrint;

/** Whom a number stays with. */
final class Person {
  /** A walker may be hidden behind another, or silent, for so many seconds. */
  private static final double ASTRAY_SECONDS = 6;

  /** Someone who has said less has not yet shown that they sit. */
  private static final double SECONDS_TO_SIT = 2;

  final int id;

  /** Of the speech that is settled as theirs. */
  VoicePrint print = VoicePrint.NONE;

  private double mingledSince = Double.POSITIVE_INFINITY;
  private double mingledAt = Double.NEGATIVE_INFINITY;

  // Where and when they last were known to be, and how they moved then.
  private Azimuth place;
  private double seenAt;
  private double speed;
  private boolean wasRestless;

  Person(int id, Track track) {
    this.id = id;
    place = track.place();
  }

  void follow(Track track, Rules rules) {
    place = track.place();
    seenAt = track.lastSeen();
    speed = track.speed();
    wasRestless = track.isRestless(rules);
  }

  void mingle(double time) {
    mingledSince = isAstray(time) ? mingledSince : time;
    mingledAt = time;
  }

  /** Tells whether they have lately been so near another that they may turn up on either side. */
  boolean isAstray(double time) {
    return time - mingledAt < ASTRAY_SECONDS;
  }

  boolean hasMingledBy(double time) {
    return mingledSince <= time;
  }

  /** Returns 1 if a place lies on their way, -1 if it lies behind them, and 0 if they stood. */
  double heads(Azimuth other) {
    return wasRestless ? Math.signum(speed * other.plus(-place.degrees()).degrees()) : 0;
  }

  /** Tells whether they, with no seat, were last heard near a place and after some time. */
  boolean mayHaveReached(Azimuth other, double degrees, double since) {
    return (wasRestless || print.seconds() < SECONDS_TO_SIT)
        && seenAt > since
        && place.isWithin(degrees, other);
  }
}
