package org.harken.tracker;

import java.util.Arrays;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;

/**
 * Pools the beliefs of a long recording's windows in flat memory. The target may be heard in only a
 * few, so a window's weight in the direction grows steeply with its presence.
 */
final class WindowPool {

  /** One window this sure makes the target present in a day of audio. */
  private static final double CERTAIN_ODDS = 1e9;

  private static final double LEAST_PROBABILITY = 1e-3;

  private final AzimuthGrid grid;
  private final Rules rules;
  private final double[] sum;
  private final double[] logSum;
  private double firstYaw;
  private double totalWeight;
  private double yawSum;
  private double yawSquares;
  private double oddsSum;
  private double suspiciousSeconds;
  private double longestWindow;

  WindowPool(AzimuthGrid grid, Rules rules) {
    this.rules = rules;
    this.grid = grid;
    sum = new double[grid.size()];
    logSum = new double[grid.size()];
  }

  /** Adds a window's belief, which is relative to the head at the given yaw. */
  void add(Belief belief, double seconds, double yaw) {
    firstYaw = longestWindow == 0 ? yaw : firstYaw;
    double odds = Math.min(CERTAIN_ODDS, belief.presence() / (1 - belief.presence()));
    longestWindow = Math.max(longestWindow, seconds);
    suspiciousSeconds += seconds * Math.min(1, odds / rules.of(Rule.SUSPICIOUS_ODDS));
    oddsSum += seconds * odds;
    double weight = seconds * Math.pow(Math.min(odds, rules.of(Rule.SURE_ODDS)), 2);
    double turned = new Azimuth(yaw - firstYaw).degrees();
    totalWeight += weight;
    yawSum += weight * turned;
    yawSquares += weight * turned * turned;
    double[] plain = grid.afterTurn(belief.probabilities(), -turned);
    double[] doubted = grid.afterTurn(doubted(belief), -turned);
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * plain[i];
      logSum[i] += weight * Math.log(doubted[i] + LEAST_PROBABILITY);
    }
  }

  /** Returns this pool, or if a swap has changed the directions, one that goes on from it. */
  WindowPool on(AzimuthGrid other) {
    if (other.equals(grid)) {
      return this;
    }
    Belief before = result(firstYaw);
    double[] moved = new double[other.size()];
    for (int i = 0; i < grid.size(); i++) {
      moved[other.nearest(grid.azimuth(i))] += before.probabilities()[i];
    }
    WindowPool pool = new WindowPool(other, rules);
    pool.add(new Belief(moved, before.presence()), longestWindow, firstYaw);
    return pool;
  }

  /** Returns the pooled belief, relative to the head at the given yaw. */
  Belief result(double yaw) {
    if (totalWeight == 0) {
      return Belief.absent(grid);
    }
    double[] pooled = sum.clone();
    double meanYaw = yawSum / totalWeight;
    if (yawSquares / totalWeight - meanYaw * meanYaw >= Math.pow(rules.of(Rule.TURN), 2)) {
      // A mirror image moves with the head and the source does not, so a product keeps the source.
      Arrays.setAll(pooled, i -> Math.exp(logSum[i] / totalWeight));
    }
    double total = Arrays.stream(pooled).sum();
    Arrays.setAll(pooled, i -> pooled[i] / total);
    // Mean odds, for each window is one more chance of a false alarm. A quiet wait is none.
    double odds = oddsSum / Math.max(longestWindow, suspiciousSeconds);
    double presence = odds >= CERTAIN_ODDS ? 1 : odds / (1 + odds);
    return new Belief(grid.afterTurn(pooled, yaw - firstYaw), presence);
  }

  /** Blurs a belief over its neighbours and its front-back mirror. */
  private double[] doubted(Belief belief) {
    double[] blurred = new double[grid.size()];
    Arrays.setAll(blurred, i -> belief.probabilities()[i] + belief.shareNear(grid.azimuth(i)));
    double doubt = rules.of(Rule.MIRROR_DOUBT);
    double[] doubted = new double[grid.size()];
    Arrays.setAll(doubted, i -> (1 - doubt) * blurred[i] + doubt * blurred[grid.mirror(i)]);
    return doubted;
  }
}
