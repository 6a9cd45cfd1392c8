package org.harken.lab.evaluate;

import com.google.common.primitives.Doubles;
import java.util.Locale;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.IntervalUtils;

/**
 * A figure with its 95% interval.
 *
 * @param value in the measure's unit
 * @param low the interval's lower end
 * @param high its upper end
 * @param count how many answers it rests on
 */
public record Estimate(double value, double low, double high, int count) {
  private static final double LEVEL = 0.95;

  /** Returns a share in percent, with its Wilson interval. */
  static Estimate share(int hits, int count) {
    ConfidenceInterval interval = IntervalUtils.getWilsonScoreInterval(count, hits, LEVEL);
    return new Estimate(
        100.0 * hits / count,
        Math.max(0, 100 * interval.getLowerBound()),
        Math.min(100, 100 * interval.getUpperBound()),
        count);
  }

  /**
   * Returns the mean of scene-by-scene differences between two shares. A few scenes that agree show
   * no spread, so the interval counts one more scene that goes each way.
   */
  static Estimate shareDifference(double[] differences) {
    Estimate wider = mean(Doubles.concat(differences, new double[] {-100, 100}));
    return new Estimate(
        StatUtils.mean(differences),
        Math.max(-100, wider.low),
        Math.min(100, wider.high),
        differences.length);
  }

  /** Returns its value in one format, and then its interval in another, if it has one. */
  String text(String ofValue, String ofInterval) {
    return String.format(
        Locale.ROOT, ofValue + (Double.isNaN(low) ? "" : ofInterval), value, low, high);
  }

  /** Returns an interval as wide round another value. */
  Estimate around(double other) {
    return new Estimate(other, low + other - value, high + other - value, count);
  }

  /** Returns a mean with Student's interval, whose ends are NaN for a single value. */
  static Estimate mean(double[] values) {
    if (values.length == 1) {
      return new Estimate(values[0], Double.NaN, Double.NaN, 1);
    }
    DescriptiveStatistics sample = new DescriptiveStatistics(values);
    double t = new TDistribution(values.length - 1).inverseCumulativeProbability((1 + LEVEL) / 2);
    double reach = t * sample.getStandardDeviation() / Math.sqrt(values.length);
    return new Estimate(
        sample.getMean(), sample.getMean() - reach, sample.getMean() + reach, values.length);
  }
}
