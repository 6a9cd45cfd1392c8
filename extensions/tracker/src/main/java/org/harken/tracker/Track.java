package org.harken.tracker;

import org.harken.api.Azimuth;

/** One source's identity, and its motion in the room. */
final class Track {
  private static final double SPEED_SECONDS = 0.7;

  private final int id;
  private Azimuth place;
  private double speed;
  private double lastSeen;
  private double sureSince = Double.POSITIVE_INFINITY;
  private boolean present;
  private boolean everPresent;

  Track(int id, Azimuth place, double time) {
    this.id = id;
    this.place = place;
    lastSeen = time;
  }

  int id() {
    return id;
  }

  boolean isPresent() {
    return present;
  }

  boolean wasEverPresent() {
    return everPresent;
  }

  double lastSeen() {
    return lastSeen;
  }

  /**
   * Returns how many degrees a place lies from the stretch that it may have walked by some time.
   */
  double missOf(Azimuth other, double time, Rules rules) {
    double walked =
        Math.abs(speed) < rules.of(Rule.WALKING)
            ? 0
            : speed * Math.min(rules.of(Rule.COASTING), time - lastSeen);
    return Math.max(0, other.distanceTo(place.plus(walked / 2)) - Math.abs(walked) / 2);
  }

  /**
   * Moves it to where it is seen.
   *
   * @param flipped whether it is now heard on the other side, which is no motion
   */
  void see(Azimuth now, boolean flipped, double time) {
    double elapsed = time - lastSeen;
    if (present && !flipped && elapsed > 0) {
      double moved = new Azimuth(now.degrees() - place.degrees()).degrees();
      speed += Math.min(1, elapsed / SPEED_SECONDS) * (moved / elapsed - speed);
    } else {
      speed = 0;
    }
    place = now;
    lastSeen = time;
  }

  /**
   * Returns for how many seconds it has been sure, given whether it was from {@code start} to now.
   */
  double sureFor(boolean sure, double start) {
    sureSince = sure ? Math.min(sureSince, start) : Double.POSITIVE_INFINITY;
    return lastSeen - sureSince;
  }

  void arrive() {
    present = true;
    everPresent = true;
  }

  void lose() {
    present = false;
    sureSince = Double.POSITIVE_INFINITY;
  }
}
