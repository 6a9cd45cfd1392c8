package org.harken.engine.stream;

import java.util.Arrays;
import java.util.Collections;
import org.harken.acoustics.Mix;
import org.harken.api.Weights;

/**
 * Successive frames with a target's weights.
 *
 * @param frames what the streaming stages found
 * @param weights of each of their bins
 */
public record WeightedFrames(Frames frames, Weights weights) {
  static final WeightedFrames NONE = unweighted(Frames.NONE);

  private static final int HELD_FRAMES = 10;

  static WeightedFrames unweighted(Frames frames) {
    return new WeightedFrames(frames, Weights.ones(frames.count(), frames.layout().bands()));
  }

  WeightedFrames with(Weights others) {
    return new WeightedFrames(frames, others);
  }

  WeightedFrames between(long fromFrame, long toFrame) {
    Frames part = frames.between(fromFrame, toFrame);
    int from = (int) (part.first() - frames.first());
    return new WeightedFrames(
        part, new Weights(Arrays.copyOfRange(weights.values(), from, from + part.count())));
  }

  WeightedFrames from(long frame) {
    return between(frame, frames.end());
  }

  /** Returns these after the part of a past that comes before them, unless there is a gap. */
  WeightedFrames after(WeightedFrames past) {
    if (past.frames.end() < frames.first()) {
      return this;
    }
    WeightedFrames before = past.between(0, frames.first());
    return new WeightedFrames(
        before.frames.followedBy(frames),
        new Weights(Frames.join(before.weights.values(), weights.values())));
  }

  /** Returns later frames with the mean weights that the last of these have in each band. */
  WeightedFrames heldThrough(Frames later) {
    float[][] last = from(frames.end() - HELD_FRAMES).weights.values();
    if (last.length == 0 || last[0].length != later.layout().bands()) {
      return unweighted(later);
    }
    float[] mean = new float[last[0].length];
    for (float[] frame : last) {
      Mix.add(frame, 1.0 / last.length, mean, 0);
    }
    return new WeightedFrames(
        later, new Weights(Collections.nCopies(later.count(), mean).toArray(float[][]::new)));
  }

  /** Returns these with no weight in the bins that hold nothing. */
  WeightedFrames onlyWhereHeard() {
    float[][] kept = new float[frames.count()][frames.layout().bands()];
    for (int frame = 0; frame < kept.length; frame++) {
      for (int band = 0; band < kept[frame].length; band++) {
        kept[frame][band] =
            frames.isHeard(frame, band) ? Math.min(1, weights.values()[frame][band]) : 0;
      }
    }
    return with(new Weights(kept));
  }
}
