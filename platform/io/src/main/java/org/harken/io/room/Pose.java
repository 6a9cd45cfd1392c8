package org.harken.io.room;

/** Where a listener or a source is, and its own axes as unit vectors in the room. */
record Pose(Vector position, Vector ahead, Vector left, Vector up) {
  private static final double TINY = 1e-6;

  /** Files leave a view or an up that they don't need at zero, or parallel; those get defaults. */
  static Pose of(Vector position, Vector view, Vector up) {
    Vector ahead = view.length() > TINY ? view.unit() : Vector.AHEAD;
    Vector across = up.cross(ahead);
    Vector left = (across.length() > TINY ? across : Vector.UP.cross(ahead)).unit();
    return new Pose(position, ahead, left, ahead.cross(left));
  }

  Vector toOwnAxes(Vector inRoom) {
    Vector offset = inRoom.plus(position.times(-1));
    return new Vector(offset.dot(ahead), offset.dot(left), offset.dot(up));
  }

  Vector toRoom(Vector own) {
    return position.plus(ahead.times(own.x())).plus(left.times(own.y())).plus(up.times(own.z()));
  }
}
