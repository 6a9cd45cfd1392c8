package org.harken.tracker;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.harken.api.Belief;
import org.harken.api.FusedStep;

/** Sums up the steps of each window of a recording as one belief. */
final class WindowRecap {
  private static final double STEPS_PER_SECOND = 10;
  private static final double ABOUT_AS_SURE = 0.95;

  private final double confirmationSeconds;

  /** The presence at the latest steps, which may reach back into the window before. */
  private final Deque<Double> lately = new ArrayDeque<>();

  WindowRecap(double confirmationSeconds) {
    this.confirmationSeconds = confirmationSeconds;
  }

  /**
   * Returns what the steps of the next window say, relative to the head at its end.
   *
   * @param isLast whether the recording ends, so that the last step can't be taken back
   */
  Belief of(List<FusedStep> steps, boolean isLast) {
    FusedStep last = steps.get(steps.size() - 1);
    double confirmed = 0;
    FusedStep best = steps.get(0);
    for (FusedStep step : steps) {
      confirmed = Math.max(confirmed, confirmed(step));
      // A later step has heard more, unless the target has faded by then.
      best = step.belief().presence() >= ABOUT_AS_SURE * confirmed ? step : best;
    }
    return new Belief(
        best.belief().afterTurn(last.yaw() - best.yaw()).probabilities(),
        Math.max(confirmed, isLast ? last.belief().presence() : 0));
  }

  /** A fusion holds a true source for a while, so a presence counts once it has lasted. */
  private double confirmed(FusedStep step) {
    double seconds = Math.min(confirmationSeconds, step.holdSeconds());
    long needed = Math.max(1, Math.round(seconds * STEPS_PER_SECOND));
    lately.addLast(step.belief().presence());
    while (lately.size() > needed) {
      lately.removeFirst();
    }
    // Collections.min costs the optimising compiler of Java 17 three seconds here.
    return lately.size() < needed ? 0 : lately.stream().mapToDouble(p -> p).min().orElseThrow();
  }
}
