package org.harken.recurrent;

import java.util.ArrayList;
import java.util.List;
import org.harken.api.Azimuth;
import org.harken.api.Episode;
import org.harken.api.Layout;

/**
 * What the ring should say after one step of an example.
 *
 * @param from the example's first frame in it
 * @param to the frame after its last
 * @param turn the degrees that the head turned to the left since the step before
 * @param targets those that have sounded lately
 * @param mayBeAbsent whether it is right to say that there is none
 */
record StepLabel(int from, int to, double turn, List<Target> targets, boolean mayBeAbsent) {

  /** After a source has been held, either answer is right for a while. */
  private static final double GONE_SECONDS = Format.HOLD_SECONDS + 0.5;

  /** A target's azimuth on the grid, and how long ago it last sounded. */
  record Target(int cell, double silentSeconds) {
    boolean isHeld() {
      return silentSeconds <= Format.HOLD_SECONDS;
    }
  }

  /** Returns the steps of an example that takes these frames of an episode. */
  static List<StepLabel> all(Episode episode, int[] frames, Layout layout) {
    int size = (int) Math.max(1, Math.round(RecurrentModel.framesPerStep(layout)));
    List<StepLabel> steps = new ArrayList<>();
    double yaw = episode.yaw(0);
    for (int from = 0; from < frames.length; from += size) {
      int to = Math.min(frames.length, from + size);
      int last = frames[to - 1];
      List<Target> targets =
          episode.sources().stream()
              .filter(Episode.Source::isTarget)
              .map(source -> target(source, last, layout))
              .filter(target -> target.silentSeconds() < GONE_SECONDS)
              .toList();
      boolean mayBeAbsent = targets.stream().noneMatch(Target::isHeld);
      steps.add(new StepLabel(from, to, episode.yaw(last) - yaw, targets, mayBeAbsent));
      yaw = episode.yaw(last);
    }
    return steps;
  }

  private static Target target(Episode.Source source, int frame, Layout layout) {
    int sounded = frame;
    while (sounded >= 0 && !source.sounds(sounded)) {
      sounded--;
    }
    return new Target(
        DirectionNet.GRID.nearest(source.azimuth(frame)),
        sounded < 0 ? GONE_SECONDS : layout.middleOf(frame) - layout.middleOf(sounded));
  }

  /** Tells whether some target is within 5° of a cell. */
  boolean hasTargetNear(int cell) {
    Azimuth azimuth = DirectionNet.GRID.azimuth(cell);
    return targets.stream()
        .anyMatch(t -> DirectionNet.GRID.azimuth(t.cell()).isWithin(Azimuth.TOLERANCE, azimuth));
  }
}
