package org.harken.engine.stream;

import java.util.Arrays;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what a head turn showed of front and back, after the turn has left the window. A robot that
 * has turned to face a talker could otherwise no longer tell ahead from behind.
 */
final class TurnMemory {
  /** A smaller turn moves a mirror image too little to expose it. */
  static final double LEAST_TURN_DEGREES = 10;

  /** The chance that the target has changed sides since, so that plain evidence still wins. */
  private static final double DOUBT = 0.03;

  /** A place from which the target has not been heard for this long is forgotten. */
  private static final double PATIENCE_SECONDS = 10;

  private record Turn(Belief belief, double degrees, double yaw) {}

  private @Nullable Turn remembered;
  private double lastHeard;

  /**
   * Returns a window's belief, with each direction and its mirror image sharing their chance anew.
   *
   * @param turn how far the head turned in the window, in degrees
   * @param yaw the head's at the window's end, to which the belief is relative
   */
  Belief revise(Belief belief, double turn, double yaw, double time) {
    Turn before = time - lastHeard > PATIENCE_SECONDS ? null : remembered;
    boolean present = belief.isPresent();
    double[] support = before == null ? null : support(before, yaw);
    boolean stayed = support != null && agreement(belief, support) >= 0.5;
    boolean known = before != null && stayed && turn < before.degrees();
    if (present && turn >= LEAST_TURN_DEGREES && !known) {
      remembered = new Turn(belief, turn, yaw);
      lastHeard = time;
      return belief;
    }
    lastHeard = present && stayed ? time : lastHeard;
    return support == null ? belief : sided(belief, support);
  }

  /** Returns the remembered chance near each direction, as the head now sees it. */
  private static double[] support(Turn turn, double yaw) {
    AzimuthGrid grid = turn.belief().grid();
    double[] support = new double[grid.size()];
    Arrays.setAll(
        support,
        i -> {
          Azimuth then = grid.azimuth(i).plus(yaw - turn.yaw());
          // A direction is often heard a step or two off in another pose.
          return Math.max(
              turn.belief().shareNear(then.plus(-Azimuth.TOLERANCE)),
              turn.belief().shareNear(then.plus(Azimuth.TOLERANCE)));
        });
    return support;
  }

  /** Returns how far a belief lies at the remembered place or at its mirror image, from 0 to 1. */
  private static double agreement(Belief belief, double[] support) {
    double agreement = 0;
    for (int i = 0; i < support.length; i++) {
      agreement +=
          belief.probabilities()[i] * Math.max(support[i], support[belief.grid().mirror(i)]);
    }
    return agreement;
  }

  private static Belief sided(Belief belief, double[] support) {
    double[] own = belief.probabilities();
    double[] sided = new double[own.length];
    for (int i = 0; i < own.length; i++) {
      int mirror = belief.grid().mirror(i);
      double here = own[i] * (support[i] + DOUBT);
      double there = own[mirror] * (support[mirror] + DOUBT);
      sided[i] = here == 0 ? 0 : (own[i] + own[mirror]) * here / (here + there);
    }
    // On a grid of odd size, mirror images do not pair off.
    double total = Arrays.stream(sided).sum();
    Arrays.setAll(sided, i -> sided[i] / total);
    return new Belief(sided, belief.presence());
  }
}
