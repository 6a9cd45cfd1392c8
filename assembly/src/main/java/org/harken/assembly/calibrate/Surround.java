package org.harken.assembly.calibrate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.harken.acoustics.Head;
import org.harken.api.Azimuth;
import org.harken.assembly.rig.Differences;

/** Fills in a rig's responses all round from a few directions, by Gaussian process regression. */
final class Surround {
  // How much of the differences goes with the side alone, with front or back too, and with the
  // room.
  private static final double SIDEWAYS = 0.3;
  private static final double FACING = 0.1;
  private static final double ROOM = 0.01;

  private static final double SIDEWAYS_RADIANS = 0.6;
  private static final double FACING_RADIANS = 0.5;

  private final List<Azimuth> places;
  private final RealMatrix measured;

  Surround(List<Azimuth> places, List<Differences> differences) {
    this.places = places;
    measured =
        MatrixUtils.createRealMatrix(
            differences.stream().map(Differences::values).toArray(double[][]::new));
  }

  /**
   * Tells whether the rig hears front and back differently. A room makes takes differ too, but only
   * the rig does the same on its left as on its right.
   */
  boolean tellsFrontFromBack() {
    List<Differences> all = filled(FACING);
    List<double[]> sides =
        Stream.of(1, -1)
            .map(
                side ->
                    IntStream.of(30, 45, 60)
                        .mapToObj(degrees -> facing(all, new Azimuth(side * degrees)))
                        .flatMapToDouble(levels -> levels.map(level -> side * level))
                        .toArray())
            .toList();
    double size =
        Math.sqrt(Arrays.stream(sides.get(0)).map(level -> level * level).average().orElseThrow());
    return size > 0.5 && new PearsonsCorrelation().correlation(sides.get(0), sides.get(1)) > 0.25;
  }

  Head head(int rate) {
    return new Head(
        filled(tellsFrontFromBack() ? FACING : 0).stream()
            .map(each -> each.response(Head.OVERSAMPLING * rate))
            .toList(),
        rate);
  }

  private static DoubleStream facing(List<Differences> all, Azimuth ahead) {
    double[] front = all.get(Head.GRID.nearest(ahead)).levels();
    double[] back = all.get(Head.GRID.nearest(ahead.frontBackMirror())).levels();
    return IntStream.range(0, front.length).mapToDouble(bin -> front[bin] - back[bin]);
  }

  private List<Differences> filled(double facing) {
    List<Azimuth> grid = IntStream.range(0, Head.GRID.size()).mapToObj(Head.GRID::azimuth).toList();
    RealMatrix known =
        likeness(places, facing)
            .add(MatrixUtils.createRealIdentityMatrix(places.size()).scalarMultiply(ROOM));
    RealMatrix all =
        likeness(grid, facing).multiply(new LUDecomposition(known).getSolver().solve(measured));
    return Arrays.stream(all.getData()).map(Differences::new).toList();
  }

  private RealMatrix likeness(List<Azimuth> others, double facing) {
    return MatrixUtils.createRealMatrix(
        others.stream()
            .map(
                other ->
                    places.stream().mapToDouble(place -> likeness(other, place, facing)).toArray())
            .toArray(double[][]::new));
  }

  private static double likeness(Azimuth a, Azimuth b, double facing) {
    double chord = 2 * Math.sin(Math.toRadians(a.distanceTo(b)) / 2);
    return 1
        + side(a) * side(b)
        + SIDEWAYS * bell((side(a) - side(b)) / SIDEWAYS_RADIANS)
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
