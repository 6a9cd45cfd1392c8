package org.harken.adaptation.em;

import org.harken.api.Adaptation;
import org.harken.api.Expectation;
import org.harken.api.Shifts;
import org.jspecify.annotations.Nullable;

/** Runs EM on the shifts of one stream (Ma et al. 2018, section III-C), window after window. */
final class EmAdaptation implements Adaptation {
  private final Freedom target;
  private final Freedom background;
  private final int rounds;
  private final double tolerance;
  private float @Nullable [] lastBackground;

  EmAdaptation(Freedom target, Freedom background, int rounds, double tolerance) {
    this.target = target;
    this.background = background;
    this.rounds = rounds;
    this.tolerance = tolerance;
  }

  @Override
  public Shifts adapt(Expectation expectation) {
    Shifts shifts = expectation.start();
    if (rounds == 0) {
      return shifts;
    }
    Expectation.Step step = expectation.expect(shifts);
    if (lastBackground != null) {
      // The last window's background carries on unless the masker has changed so much that a fresh
      // start is likelier. The target always starts afresh: in a pause its gain sinks out of reach.
      Shifts carried = new Shifts(shifts.target(), lastBackground);
      Expectation.Step carriedStep = expectation.expect(carried);
      if (carriedStep.logLikelihood() > step.logLikelihood()) {
        shifts = carried;
        step = carriedStep;
      }
    }
    for (int round = 1; ; round++) {
      Shifts next = maximise(shifts, step.shifts());
      if (round == rounds || largestMove(shifts, next) < tolerance) {
        lastBackground = next.background();
        return next;
      }
      shifts = next;
      step = expectation.expect(shifts);
    }
  }

  private Shifts maximise(Shifts current, Shifts expected) {
    return new Shifts(
        target.update(current.target(), expected.target()),
        background.update(current.background(), expected.background()));
  }

  private static float largestMove(Shifts from, Shifts to) {
    float largest = 0;
    for (int band = 0; band < from.target().length; band++) {
      largest = Math.max(largest, Math.abs(to.target()[band] - from.target()[band]));
      largest = Math.max(largest, Math.abs(to.background()[band] - from.background()[band]));
    }
    return largest;
  }
}
