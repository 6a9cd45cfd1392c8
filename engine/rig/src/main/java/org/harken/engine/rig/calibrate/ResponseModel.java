package org.harken.engine.rig.calibrate;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.harken.acoustics.Convolution;
import org.harken.acoustics.Head;
import org.harken.api.Azimuth;
import org.harken.engine.rig.Differences;

/** Fills in a rig's responses all round from a few directions. */
final class ResponseModel {
  /** How much of the differences goes with front or back. */
  private static final double FACING = 0.1;

  /** How much is the room's. */
  private static final double ROOM = 0.01;

  /** Sound reaches the far ear by two ways, and a take's lead jumps from one to the other. */
  private static final double JUMPS = 1;

  /** How far a rig's right side is expected to mirror its left. */
  private static final double MIRRORED = 0.7;

  /** In dB. A room alone sets front and back about 1 dB apart, and a pinna 3 to 7. */
  private static final double BEYOND_A_ROOM = 2.5;

  private final List<Azimuth> places;
  private final double[][] leads;

  /** Each take's differences, with the phases that the smoothed lead leaves. */
  private final List<Differences> measured;

  ResponseModel(List<Azimuth> places, List<Differences> differences) {
    this.places = places;
    leads = rows(differences, each -> new double[] {each.lead()});
    double[][] smoothed = leads(places);
    measured =
        IntStream.range(0, places.size())
            .mapToObj(i -> differences.get(i).withLead(smoothed[i][0]))
            .toList();
  }

  /** Returns what takes of clicks, every 15°, would show of a measured head. */
  static ResponseModel of(Head head) {
    float[] clicks = new float[head.rate()];
    for (int tenth = 1; tenth < 10; tenth++) {
      clicks[tenth * clicks.length / 10] = 1;
    }
    List<Azimuth> places = IntStream.range(0, 24).mapToObj(i -> new Azimuth(15.0 * i)).toList();
    return new ResponseModel(
        places,
        places.stream()
            .map(place -> Convolution.of(clicks, head.response(place, 0)))
            .map(take -> Differences.of(take, head.rate()))
            .toList());
  }

  /**
   * Tells whether the rig hears front and back differently. A room makes takes differ too, but by
   * little, and not in the same way on the left as on the right.
   */
  boolean tellsFrontFromBack() {
    List<double[]> sides = Stream.of(1, -1).map(this::frontOverBack).toList();
    double size =
        Math.sqrt(
            sides.stream()
                .flatMapToDouble(Arrays::stream)
                .map(level -> level * level)
                .average()
                .orElseThrow());
    return size > BEYOND_A_ROOM
        || (size > 0.5 && new PearsonsCorrelation().correlation(sides.get(0), sides.get(1)) > 0.25);
  }

  Head head(int rate) {
    double facing = tellsFrontFromBack() ? FACING : 0;
    List<Azimuth> grid = IntStream.range(0, Head.GRID.size()).mapToObj(Head.GRID::azimuth).toList();
    // In a mirror the ears change places, which negates all but the cosines.
    GaussianProcess odd = new GaussianProcess(places, facing, -MIRRORED, ROOM);
    GaussianProcess even = new GaussianProcess(places, facing, MIRRORED, ROOM);
    double[][] allLeads = leads(grid);
    double[][] levels = odd.at(grid, rows(measured, Differences::levels));
    double[][] cosines = even.at(grid, rows(measured, Differences::cosines));
    double[][] sines = odd.at(grid, rows(measured, Differences::sines));
    return new Head(
        IntStream.range(0, grid.size())
            .mapToObj(i -> new Differences(allLeads[i][0], levels[i], cosines[i], sines[i]))
            .map(each -> each.response(Head.OVERSAMPLING * rate))
            .toList(),
        rate);
  }

  private double[][] leads(List<Azimuth> wanted) {
    return new GaussianProcess(places, FACING, 0, JUMPS).at(wanted, leads);
  }

  /** Returns by how many dB the near ear gains from the front, on the left (1) or right (-1). */
  private double[] frontOverBack(int side) {
    GaussianProcess regression = new GaussianProcess(places, FACING, 0, ROOM);
    return DoubleStream.of(30, 45, 60)
        .mapToObj(degrees -> new Azimuth(side * degrees))
        .map(
            at ->
                regression.at(
                    List.of(at, at.frontBackMirror()), rows(measured, Differences::levels)))
        .flatMapToDouble(
            pair ->
                IntStream.range(0, pair[0].length)
                    .mapToDouble(bin -> side * (pair[0][bin] - pair[1][bin])))
        .toArray();
  }

  private static double[][] rows(List<Differences> all, Function<Differences, double[]> part) {
    return all.stream().map(part).toArray(double[][]::new);
  }
}
