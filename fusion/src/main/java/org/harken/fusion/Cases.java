package org.harken.fusion;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.SourceModel;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.harken.numerics.Kernels;
import org.harken.numerics.Scratch;

/**
 * Sets out the {@link Evidence} for each azimuth as a row of inputs. A row reads the same after
 * mirroring left with right or front with back, so the judge can prefer no side.
 */
final class Cases {
  /** How far along the circle, in degrees, the rivals of an azimuth lie. Positive is sideways. */
  private static final int[] NEIGHBOURS = {-10, -5, 5, 10};

  /** The views in which front is compared with back in each group of bands. */
  private static final List<View> MIRRORED = List.of(View.TARGET_ONSETS, View.TARGET_NOT_MASKER);

  private static final List<View> COUNTED =
      List.of(View.LOUD_TARGET, View.BACKGROUND, View.SURELY_TARGET, View.TARGET_ONSETS_NOT_MASKER);

  private static final int CIRCUMSTANCES = 6;
  private static final int LONGEST_TRAINED_FRAMES = 300;
  private static final double FULL_TURN_DEGREES = 30;

  static final int INPUTS =
      Evidence.GROUPS * (2 * Evidence.VIEWS + 2 * MIRRORED.size() + COUNTED.size())
          + Evidence.OVERALL_CURVES * (3 + NEIGHBOURS.length)
          + Evidence.POWERS
          + CIRCUMSTANCES;

  private final Window window;
  private final AzimuthGrid grid;
  private final Evidence evidence;
  private final float[] best;

  private Cases(Window window, AzimuthGrid grid, Evidence evidence) {
    this.window = window;
    this.grid = grid;
    this.evidence = evidence;
    best = new float[Evidence.OVERALL_CURVES];
    for (int curve = 0; curve < best.length; curve++) {
      best[curve] = Kernels.rows().max(evidence.overall.get(curve));
    }
  }

  /** Returns a row for each direction of the grid. */
  static float[][] of(Window window, Weights weights, AzimuthGrid grid, Scratch scratch) {
    Cases cases = new Cases(window, grid, new Evidence(new Bins(window, weights, scratch)));
    return IntStream.range(0, grid.size()).mapToObj(cases::row).toArray(float[][]::new);
  }

  private float[] row(int direction) {
    Azimuth azimuth = grid.azimuth(direction);
    int mirror = grid.mirror(direction);
    FloatBuffer row = FloatBuffer.allocate(INPUTS);
    for (int group = 0; group < Evidence.GROUPS; group++) {
      putGroup(row, group, direction, mirror);
    }
    int[][] neighbours = new int[NEIGHBOURS.length][];
    Arrays.setAll(neighbours, i -> neighbours(azimuth, NEIGHBOURS[i]));
    for (int curve = 0; curve < best.length; curve++) {
      float[] values = evidence.overall.get(curve);
      float own = values[direction];
      row.put(own).put(best[curve] - own).put(own - values[mirror]);
      for (int[] pair : neighbours) {
        row.put(own - (values[pair[0]] + values[pair[1]]) / 2);
      }
    }
    row.put(evidence.power);
    double radians = Math.toRadians(azimuth.degrees());
    row.put((float) Math.abs(Math.sin(radians))).put((float) Math.abs(Math.cos(radians)));
    row.put((float) Math.log(Math.min(window.frames(), LONGEST_TRAINED_FRAMES)));
    row.put((float) Math.min(1, window.turn() / FULL_TURN_DEGREES));
    row.put(window.target().kind() == SourceModel.Kind.ANY_SPEECH ? 1 : 0);
    row.put(window.target().kind() == SourceModel.Kind.SPEECH ? 1 : 0);
    return row.array();
  }

  private void putGroup(FloatBuffer row, int group, int direction, int mirror) {
    for (float[][] curves : List.of(evidence.logMean[group], evidence.meanLog[group])) {
      for (float[] curve : curves) {
        row.put(curve[direction]);
      }
      for (View view : MIRRORED) {
        float[] curve = curves[View.ALL.indexOf(view)];
        row.put(curve[direction] - curve[mirror]);
      }
    }
    for (View view : COUNTED) {
      row.put(Evidence.logShare(evidence.meanCount[group][View.ALL.indexOf(view)]));
    }
  }

  /**
   * Returns, twice, the direction so many degrees nearer the ear. On an axis no way round is nearer
   * than the other, and both are returned.
   */
  private int[] neighbours(Azimuth azimuth, int degreesSideways) {
    double quadrant = Math.sin(2 * Math.toRadians(azimuth.degrees()));
    int onward = grid.nearest(azimuth.plus(degreesSideways));
    int backward = grid.nearest(azimuth.plus(-degreesSideways));
    return new int[] {quadrant < -1e-9 ? backward : onward, quadrant > 1e-9 ? onward : backward};
  }
}
