package org.harken.engine.stream;

import java.util.Arrays;
import org.harken.api.Weights;

/**
 * How the directions of the room share the bins of some frames.
 *
 * @param weighted the frames, and the target's weights
 * @param chances that a bin is from each direction relative to the head, [frame][band][direction]
 * @param loudness from 0 to 1, how near a bin is to its band's recent peak, [frame][band]. The
 *     room's tail is far below it.
 */
public record Claims(WeightedFrames weighted, float[][][] chances, float[][] loudness) {
  /** Returns the frames. */
  public Frames frames() {
    return weighted.frames();
  }

  /** Returns those of the frames whose middles come after one time, and not after another. */
  public Claims between(double fromSeconds, double toSeconds) {
    int from = framesUntil(fromSeconds);
    int to = Math.max(from, framesUntil(toSeconds));
    long first = frames().first();
    return new Claims(
        weighted.between(first + from, first + to),
        Arrays.copyOfRange(chances, from, to),
        Arrays.copyOfRange(loudness, from, to));
  }

  private int framesUntil(double seconds) {
    int count = 0;
    while (count < chances.length && frames().timeOf(count) <= seconds) {
      count++;
    }
    return count;
  }

  /** Returns the part of each bin's weight that a region claims. */
  public Weights shares(Region region) {
    float[][] shares = new float[chances.length][frames().layout().bands()];
    double[] yaws = frames().yaws();
    int[] cells = {};
    for (int frame = 0; frame < shares.length; frame++) {
      if (frame == 0 || yaws[frame] != yaws[frame - 1]) {
        cells = region.cells(frames().layout().grid(), yaws[frame]);
      }
      for (int band = 0; band < shares[frame].length; band++) {
        float claimed = 0;
        for (int cell : cells) {
          claimed += chances[frame][band][cell];
        }
        shares[frame][band] = Math.min(1, claimed) * weighted.weights().values()[frame][band];
      }
    }
    return new Weights(shares);
  }

  /** Returns each direction's share of the bins of one frame that are loud and are the target's. */
  public double[] activity(int frame) {
    return activity(chances[frame], loudness[frame], weighted.weights().values()[frame]);
  }

  static double[] activity(float[][] chances, float[] loudness, float[] weights) {
    float[] sum = new float[chances[0].length];
    for (int band = 0; band < chances.length; band++) {
      float count = loudness[band] * weights[band] / chances.length;
      float[] row = chances[band];
      for (int cell = 0; cell < sum.length; cell++) {
        sum[cell] += count * row[cell];
      }
    }
    double[] activity = new double[sum.length];
    Arrays.setAll(activity, cell -> sum[cell]);
    return activity;
  }
}
