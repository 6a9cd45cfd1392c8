package org.harken.assembly.stream;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The head's yaw over the audio that has come in and is not yet cut into frames. */
final class YawHistory {
  private record Pose(double until, double degrees) {}

  private final Deque<Pose> poses = new ArrayDeque<>(List.of(new Pose(0, 0)));

  /** Notes the yaw from the end of the last pose up to a time in seconds. */
  void add(double until, double degrees) {
    if (poses.getLast().degrees() == degrees) {
      poses.removeLast();
    }
    poses.addLast(new Pose(until, degrees));
  }

  /** Returns the yaw at a time, and forgets what came before. */
  double at(double seconds) {
    while (poses.size() > 1 && poses.getFirst().until() <= seconds) {
      poses.removeFirst();
    }
    return poses.getFirst().degrees();
  }

  /** Takes back the yaw that held until a time before all that is still known. */
  void recall(double until, double degrees) {
    poses.addFirst(new Pose(until, degrees));
  }
}
