package org.harken.engine.stream;

import org.harken.api.Azimuth;
import org.harken.api.Posteriors;

/** Brings what was heard under different poses of the head into one frame of reference. */
public final class HeadTurns {
  private HeadTurns() {}

  /** Returns twice the deviation of the yaws, which for one sudden turn halfway is its size. */
  static double turn(double[] yaws) {
    double sum = 0;
    double squares = 0;
    for (double yaw : yaws) {
      double offset = new Azimuth(yaw - yaws[0]).degrees();
      sum += offset / yaws.length;
      squares += offset * offset / yaws.length;
    }
    return 2 * Math.sqrt(Math.max(0, squares - sum * sum));
  }

  /** Returns the posteriors as if the head had been in its last pose all along. */
  public static Posteriors undone(Frames frames) {
    float[][][] aligned = frames.posteriors().values().clone();
    double last = frames.yaws()[aligned.length - 1];
    for (int frame = 0; frame < aligned.length; frame++) {
      double turnedSince = last - frames.yaws()[frame];
      if (turnedSince != 0) {
        aligned[frame] = aligned[frame].clone();
        for (int band = 0; band < aligned[frame].length; band++) {
          aligned[frame][band] = afterTurn(aligned[frame][band], turnedSince);
        }
      }
    }
    return new Posteriors(aligned);
  }

  /** Returns a curve over the grid as a head sees it that has since turned left by some degrees. */
  private static float[] afterTurn(float[] curve, double degrees) {
    int size = curve.length;
    double steps = degrees * size / 360;
    float fraction = (float) (steps - Math.floor(steps));
    float[] turned = new float[size];
    int at = (int) Math.floorMod((long) Math.floor(steps), (long) size);
    for (int i = 0; i < size; i++) {
      int next = at + 1 == size ? 0 : at + 1;
      turned[i] = curve[at] + fraction * (curve[next] - curve[at]);
      at = next;
    }
    return turned;
  }
}
