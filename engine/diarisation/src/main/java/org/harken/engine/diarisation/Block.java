package org.harken.engine.diarisation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;
import org.harken.api.FusedStep;
import org.harken.engine.stream.Claims;
import org.harken.engine.stream.Frames;
import org.harken.engine.stream.Region;
import org.harken.engine.stream.Result;

/**
 * A tenth of a second of a recording.
 *
 * @param claims its frames
 * @param activity each direction's mean share of the loud bins, in the room's frame
 * @param belief the fusion's, in the room's frame
 * @param allowed where the target is expected
 */
record Block(Claims claims, double[] activity, Belief belief, Region allowed) {
  static final double SECONDS = 0.1;

  /** Cuts up the next window. */
  static List<Block> all(Result window) {
    List<Block> blocks = new ArrayList<>();
    for (FusedStep step : window.steps()) {
      double seconds = step.end() - step.start();
      long count = Math.max(1, Math.round(seconds / SECONDS));
      for (int i = 0; i < count; i++) {
        double from = i == 0 ? step.start() : step.start() + i * seconds / count;
        double to = i == count - 1 ? step.end() : step.start() + (i + 1) * seconds / count;
        Claims claims = window.claims().get().between(from, to);
        if (claims.frames().count() > 0) {
          blocks.add(
              new Block(
                  claims,
                  activity(claims),
                  step.belief().afterTurn(-step.yaw()),
                  Region.allowedBy(window.prior())));
        }
      }
    }
    return blocks;
  }

  private static double[] activity(Claims claims) {
    Frames frames = claims.frames();
    AzimuthGrid grid = frames.layout().grid();
    double[] mean = new double[grid.size()];
    for (int frame = 0; frame < frames.count(); frame++) {
      float[] now = claims.activity()[frame];
      int turn = grid.nearest(new Azimuth(frames.yaws()[frame]));
      for (int cell = 0; cell < mean.length; cell++) {
        mean[grid.wrap(cell + turn)] += now[cell] / frames.count();
      }
    }
    return mean;
  }

  double start() {
    return claims.frames().timeOf(0);
  }

  double yaw() {
    return claims.frames().yaws()[0];
  }

  AzimuthGrid grid() {
    return belief.grid();
  }

  /** Returns the directions of a region, as indices in the room's frame. */
  int[] cellsOf(Region region) {
    int turn = grid().nearest(new Azimuth(yaw()));
    return Arrays.stream(region.cells(grid(), yaw()))
        .map(cell -> grid().wrap(cell + turn))
        .toArray();
  }
}
