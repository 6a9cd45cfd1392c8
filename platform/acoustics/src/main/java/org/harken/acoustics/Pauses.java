package org.harken.acoustics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.harken.io.audio.Resampler;

/** Cuts the pauses out of one person's speech. */
public final class Pauses {
  private static final int BLOCKS_PER_SECOND = 20;

  /** A block this far below the loud ones is a pause, in dB. */
  private static final double QUIET = -22;

  /** So is one that is not this far above the quietest, which hold the noise. */
  private static final double OVER_NOISE = 4;

  private Pauses() {}

  /** Returns the blocks of 50 ms that hold speech, one after another. */
  public static float[] cutFrom(float[] samples, int rate) {
    return shortened(samples, rate, 0);
  }

  /** Returns the speech with no pause longer than some seconds, and none at its start. */
  public static float[] shortened(float[] samples, int rate, double seconds) {
    int size = rate / BLOCKS_PER_SECOND;
    List<float[]> blocks =
        IntStream.range(0, samples.length / size)
            .mapToObj(i -> Arrays.copyOfRange(samples, i * size, (i + 1) * size))
            .toList();
    double[] levels =
        blocks.stream().mapToDouble(Mix::rms).filter(rms -> rms > 0).sorted().toArray();
    if (levels.length == 0) {
      return samples;
    }
    double least =
        Math.max(
            Mix.gain(QUIET) * levels[levels.length * 19 / 20],
            Math.min(levels[levels.length / 2], Mix.gain(OVER_NOISE) * levels[levels.length / 20]));
    List<float[]> kept = new ArrayList<>();
    double spare = 0;
    for (float[] block : blocks) {
      spare = Mix.rms(block) >= least ? seconds * BLOCKS_PER_SECOND + 1 : spare - 1;
      if (spare > 0) {
        kept.add(block);
      }
    }
    return Resampler.joined(kept);
  }
}
