package org.harken.tracker;

import org.harken.api.Azimuth;
import org.harken.api.FusedStep;

/** One source's identity, and its motion in the room. */
final class Track {
  private static final double SPEED_SECONDS = 0.7;

  final Azimuth birthplace;
  final double born;

  private Azimuth place;
  private double speed;
  private double lastSeen;
  private double sureSince = Double.POSITIVE_INFINITY;
  private Azimuth seat;
  private double seatedSince;
  private double movedAt = Double.NEGATIVE_INFINITY;
  private boolean present;
  private boolean everPresent;

  Track(Azimuth place, double time) {
    birthplace = place;
    born = time;
    this.place = place;
    lastSeen = time;
    seat = place;
    seatedSince = time;
  }

  boolean isPresent() {
    return present;
  }

  boolean wasEverPresent() {
    return everPresent;
  }

  Azimuth place() {
    return place;
  }

  /** Returns its degrees a second to the left. */
  double speed() {
    return speed;
  }

  boolean isWalking(Rules rules) {
    return Math.abs(speed) >= rules.of(Rule.WALKING);
  }

  /**
   * Tells whether it has left a place lately. Its speed may hide that, for peaks stall and jump.
   */
  boolean isRestless(Rules rules) {
    return isWalking(rules) || lastSeen - movedAt < rules.of(Rule.SEATED);
  }

  /**
   * Returns how far off a detection may be. One who has sat for a while is not at a neighbour's
   * seat a moment later, but directions are vaguer at the sides. A step that is judged afresh
   * wavers too much for that.
   */
  double gate(FusedStep step, Rules rules) {
    double ahead = Math.abs(Math.cos(Math.toRadians(place.plus(-step.yaw()).degrees())));
    return lastSeen - seatedSince < rules.of(Rule.SEATED)
            || isWalking(rules)
            || step.holdSeconds() == 0
        ? rules.of(Rule.GATE)
        : Math.min(rules.of(Rule.GATE), rules.of(Rule.SEAT) / Math.max(0.5, ahead));
  }

  double lastSeen() {
    return lastSeen;
  }

  /**
   * Returns how many degrees a place lies from the stretch that it may have walked by some time.
   */
  double missOf(Azimuth other, double time, Rules rules) {
    double walked =
        isWalking(rules) ? speed * Math.min(rules.of(Rule.COASTING), time - lastSeen) : 0;
    return Math.max(0, other.distanceTo(place.plus(walked / 2)) - Math.abs(walked) / 2);
  }

  /** Tells whether it is present, and sounds like a place that another may have reached. */
  boolean mayHide(Track other, FusedStep step, Rules rules) {
    Azimuth mirror = place.mirrorInRoom(step.yaw());
    return present
        && (other.missOf(place, step.end(), rules) <= rules.of(Rule.GATE)
            || (!other.present && other.missOf(mirror, step.end(), rules) <= rules.of(Rule.GATE)));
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
    if (!now.isWithin(Azimuth.TOLERANCE, seat)) {
      seat = now;
      seatedSince = flipped ? seatedSince : time;
      movedAt = flipped ? movedAt : time;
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
