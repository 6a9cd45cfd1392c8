package org.harken.assembly.stream;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.harken.api.Belief;

/** Sums up the steps of a causal fusion as one belief for each window of a recording. */
final class Recap {
  /** A target stays present for a second, so a briefer presence was an impression taken back. */
  private static final int HELD_STEPS = 8;

  private static final double ABOUT_AS_SURE = 0.95;

  private final Deque<Double> lately = new ArrayDeque<>(Collections.nCopies(HELD_STEPS, 0.0));

  /**
   * Returns what the steps of the next window say.
   *
   * @param isLast whether the recording ends, so that the last step can't be taken back
   */
  Belief of(List<Belief> steps, boolean isLast) {
    double presence = isLast ? steps.get(steps.size() - 1).presence() : 0;
    double surest = 0;
    Belief best = steps.get(0);
    for (Belief step : steps) {
      lately.removeFirst();
      lately.addLast(step.presence());
      double held = Collections.min(lately);
      presence = Math.max(presence, held);
      // A later step has heard more, unless the target has faded by then.
      surest = Math.max(surest, held);
      best = step.presence() >= ABOUT_AS_SURE * surest ? step : best;
    }
    return new Belief(best.probabilities(), presence);
  }
}
