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
 * @param activity each direction's share of the bins that are loud and are the target's,
 *     [frame][direction]
 */
public record Claims(
    WeightedFrames weighted, float[][][] chances, float[][] loudness, float[][] activity) {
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
        Arrays.copyOfRange(loudness, from, to),
        Arrays.copyOfRange(activity, from, to));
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
}
