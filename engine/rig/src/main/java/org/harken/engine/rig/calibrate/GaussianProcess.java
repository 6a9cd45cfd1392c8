package org.harken.engine.rig.calibrate;

import java.util.List;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.harken.api.Azimuth;

/**
 * Gaussian process regression round the head.
 *
 * @param places where the values were measured
 * @param facing the variance that goes with front or back
 * @param mirrored the correlation of a direction's value with that on the other side of the head
 * @param noise the variance of a measurement
 */
record GaussianProcess(List<Azimuth> places, double facing, double mirrored, double noise) {
  /** The variance that goes with the side alone, beyond a straight line. */
  private static final double SIDEWAYS = 0.3;

  private static final double SIDEWAYS_RADIANS = 0.6;
  private static final double FACING_RADIANS = 0.5;

  /** Takes a row of values for each place, and returns a row for each wanted direction. */
  double[][] at(List<Azimuth> wanted, double[][] measured) {
    RealMatrix known =
        likeness(places)
            .add(MatrixUtils.createRealIdentityMatrix(places.size()).scalarMultiply(noise));
    return likeness(wanted)
        .multiply(
            new LUDecomposition(known).getSolver().solve(MatrixUtils.createRealMatrix(measured)))
        .getData();
  }

  private RealMatrix likeness(List<Azimuth> others) {
    return MatrixUtils.createRealMatrix(
        others.stream()
            .map(other -> places.stream().mapToDouble(place -> likeness(other, place)).toArray())
            .toArray(double[][]::new));
  }

  private double likeness(Azimuth a, Azimuth b) {
    return 1
        + side(a) * side(b)
        + nearness(a, b)
        + mirrored * nearness(a, new Azimuth(-b.degrees()));
  }

  private double nearness(Azimuth a, Azimuth b) {
    double chord = 2 * Math.sin(Math.toRadians(a.distanceTo(b)) / 2);
    return SIDEWAYS * bell((side(a) - side(b)) / SIDEWAYS_RADIANS)
        + facing * bell(chord / FACING_RADIANS);
  }

  /** Returns the radians from the plane between the ears. */
  private static double side(Azimuth azimuth) {
    return Math.asin(Math.sin(Math.toRadians(azimuth.degrees())));
  }

  private static double bell(double x) {
    return Math.exp(-x * x / 2);
  }
}
