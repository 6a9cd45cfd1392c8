package org.harken.recurrent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harken.api.Cues;
import org.harken.api.Posteriors;
import org.harken.api.Ratemap;
import org.harken.api.Weights;
import org.jspecify.annotations.Nullable;

/**
 * The way into the networks, in training and in serving. It pools one stream's bands, and picks
 * every second frame, for neighbouring frames overlap by half.
 */
final class Decimator {
  private final BandPooling pooling;
  private final LevelFeatures levels;
  private long framesSoFar;

  Decimator(BandPooling pooling) {
    this.pooling = pooling;
    levels = new LevelFeatures(pooling.bands());
  }

  /** Takes the next block, of which so many bands from the lowest can hold sound. */
  Block next(Ratemap ratemap, int audibleBands) {
    int skipped = Math.floorMod(-framesSoFar, Format.STRIDE);
    framesSoFar += ratemap.frames();
    int[] picks =
        IntStream.iterate(skipped, i -> i < ratemap.frames(), i -> i + Format.STRIDE).toArray();
    float[][] all = levels.next(pooling.pooled(ratemap));
    float[][] picked = Arrays.stream(picks).mapToObj(i -> all[i]).toArray(float[][]::new);
    boolean[] filled = new boolean[pooling.bands()];
    for (int band = 0; band < filled.length; band++) {
      filled[band] = pooling.isFilled(band, audibleBands);
    }
    float[][] heard = new float[picks.length][pooling.bands()];
    for (int frame = 0; frame < heard.length; frame++) {
      for (int band = 0; band < pooling.bands(); band++) {
        boolean sounds = filled[band] && LevelFeatures.isAboveFloor(picked[frame], band);
        heard[frame][band] = sounds ? 1 : 0;
      }
    }
    return new Block(pooling, ratemap.frames(), picks, picked, filled, heard);
  }

  /**
   * The picked frames of one block, in the networks' bands.
   *
   * @param frames how many the block has in all
   * @param picks the indices of the picked ones
   * @param levels their {@link LevelFeatures}
   * @param filled whether each band can hold sound
   * @param heard 1 for each of their bins that holds sound, and 0 for the others
   */
  record Block(
      BandPooling pooling,
      int frames,
      int[] picks,
      float[][] levels,
      boolean[] filled,
      float[][] heard) {
    boolean isEmpty() {
      return picks.length == 0;
    }

    /** Returns a row for each frame. */
    float[][] pick(Weights weights) {
      return Arrays.stream(picks)
          .mapToObj(i -> pooling.pooled(weights.values()[i]))
          .toArray(float[][]::new);
    }

    /** Returns them indexed [frame][band][cue]. */
    float[][][] pick(Cues cues) {
      return pooled(cues.values()).toArray(float[][][]::new);
    }

    /** Returns a row for each band of each frame. */
    float[][] pick(Posteriors posteriors) {
      return pooled(posteriors.values()).flatMap(Arrays::stream).toArray(float[][]::new);
    }

    private Stream<float[][]> pooled(float[][][] values) {
      return Arrays.stream(picks).mapToObj(i -> pooling.pooled(values[i]));
    }
  }

  /** Gives each frame of a stream the answer for the last one that was picked. */
  static final class Hold<T> {
    private @Nullable T last;

    /** Returns an answer for each frame of the next block, given that for each of its picks. */
    Stream<T> fill(Block block, IntFunction<T> answers) {
      List<T> all = new ArrayList<>();
      for (int frame = 0, pick = 0; frame < block.frames(); frame++) {
        if (pick < block.picks().length && block.picks()[pick] == frame) {
          last = answers.apply(pick++);
        }
        all.add(Objects.requireNonNull(last));
      }
      return all.stream();
    }
  }
}
