package org.harken.assembly.stream;

import java.util.Arrays;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;

/**
 * Pools the beliefs of a long recording's windows in flat memory. The target may be heard in only a
 * few, so a window's say in the direction grows steeply with its presence.
 */
final class Pool {
  /** Windows at least this sure of the target count alike for the direction. */
  private static final double SURE_ODDS = 100;

  /** One window this sure makes the target present in a day of audio. */
  private static final double CERTAIN_ODDS = 1e9;

  /** A head whose yaw deviates this many degrees between windows can tell front from back. */
  private static final double TURNED_DEGREES = 5;

  /** What one window's choice between front and back is doubted by, once the head has turned. */
  private static final double MIRROR_DOUBT = 0.25;

  private static final double LEAST_PROBABILITY = 1e-3;

  /**
   * A window with lower odds holds nothing like the target, and is hardly a chance of a mistake.
   */
  private static final double SUSPICIOUS_ODDS = 0.05;

  private final AzimuthGrid grid;
  private final double[] sum;
  private final double[] logSum;
  private double firstYaw;
  private double totalSay;
  private double yawSum;
  private double yawSquares;
  private double oddsSum;
  private double suspiciousFrames;
  private int longestWindow;

  Pool(AzimuthGrid grid) {
    this.grid = grid;
    sum = new double[grid.size()];
    logSum = new double[grid.size()];
  }

  /** Adds a window's belief, which is relative to the head at the given yaw. */
  void add(Belief belief, int windowFrames, double yaw) {
    firstYaw = longestWindow == 0 ? yaw : firstYaw;
    double odds = Math.min(CERTAIN_ODDS, belief.presence() / (1 - belief.presence()));
    longestWindow = Math.max(longestWindow, windowFrames);
    suspiciousFrames += windowFrames * Math.min(1, odds / SUSPICIOUS_ODDS);
    oddsSum += windowFrames * odds;
    double say = windowFrames * Math.pow(Math.min(odds, SURE_ODDS), 2);
    double turned = new Azimuth(yaw - firstYaw).degrees();
    totalSay += say;
    yawSum += say * turned;
    yawSquares += say * turned * turned;
    double[] plain = HeadTurns.afterTurn(belief.probabilities(), -turned);
    double[] doubted = HeadTurns.afterTurn(doubted(belief), -turned);
    for (int i = 0; i < sum.length; i++) {
      sum[i] += say * plain[i];
      logSum[i] += say * Math.log(doubted[i] + LEAST_PROBABILITY);
    }
  }

  /** Returns this pool, or if a swap has changed the directions, one that goes on from it. */
  Pool on(AzimuthGrid other) {
    if (other.equals(grid)) {
      return this;
    }
    Belief before = result(firstYaw);
    double[] moved = new double[other.size()];
    for (int i = 0; i < grid.size(); i++) {
      moved[other.nearest(grid.azimuth(i))] += before.probabilities()[i];
    }
    Pool pool = new Pool(other);
    pool.add(new Belief(moved, before.presence()), longestWindow, firstYaw);
    return pool;
  }

  /** Returns the pooled belief, relative to the head at the given yaw. */
  Belief result(double yaw) {
    if (totalSay == 0) {
      return Belief.absent(grid);
    }
    double[] pooled = sum.clone();
    double meanYaw = yawSum / totalSay;
    if (yawSquares / totalSay - meanYaw * meanYaw >= TURNED_DEGREES * TURNED_DEGREES) {
      // A mirror image moves with the head and the source does not, so a product keeps the source.
      Arrays.setAll(pooled, i -> Math.exp(logSum[i] / totalSay));
    }
    double total = Arrays.stream(pooled).sum();
    Arrays.setAll(pooled, i -> pooled[i] / total);
    // Mean odds, for each window is one more chance of a false alarm. A quiet wait is none.
    double odds = oddsSum / Math.max(longestWindow, suspiciousFrames);
    double presence = odds >= CERTAIN_ODDS ? 1 : odds / (1 + odds);
    return new Belief(HeadTurns.afterTurn(pooled, yaw - firstYaw), presence);
  }

  /** Blurs a belief over its neighbours and its front-back mirror. */
  private double[] doubted(Belief belief) {
    double[] blurred = new double[grid.size()];
    Arrays.setAll(blurred, i -> belief.probabilities()[i] + belief.shareNear(grid.azimuth(i)));
    double[] doubted = new double[grid.size()];
    Arrays.setAll(
        doubted, i -> (1 - MIRROR_DOUBT) * blurred[i] + MIRROR_DOUBT * blurred[grid.mirror(i)]);
    return doubted;
  }
}
