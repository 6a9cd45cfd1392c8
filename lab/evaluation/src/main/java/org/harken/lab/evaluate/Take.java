package org.harken.lab.evaluate;

import com.google.common.primitives.Floats;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.harken.acoustics.Convolution;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Mix;
import org.harken.api.Ears;
import org.harken.io.audio.Clip;

/** How the training half of a sound is recorded for its enrolment. */
enum Take {
  /** All of it, as it is. */
  WHOLE,
  /** Its first 20 s. */
  CLEAN,
  /** Those, with white noise 20 dB down. */
  NOISY,
  /** Those, in a simulated stairway whose ringing is as loud as the voice. */
  STAIRWAY;

  private static final int SECONDS = 20;
  private static final double RINGING_SECONDS = 1.1;

  /** Returns the take of some dry clips. */
  List<Clip> of(List<Clip> clips, long seed) {
    if (this == WHOLE) {
      return clips;
    }
    int rate = clips.get(0).originalRate();
    float[] all =
        Floats.concat(clips.stream().map(clip -> clip.channels()[0]).toArray(float[][]::new));
    float[] take = Mix.atLevel(Arrays.copyOf(all, Math.min(all.length, SECONDS * rate)), 0);
    Random random = new Random(seed);
    if (this == NOISY) {
      Mix.add(Mix.atLevel(Dice.noise(take.length, random), -20), 1, take, 0);
    } else if (this == STAIRWAY) {
      float[] ringing = Dice.noise((int) (RINGING_SECONDS * rate), random);
      for (int n = 0; n < ringing.length; n++) {
        ringing[n] *= (float) Mix.gain(-60.0 * n / ringing.length);
      }
      Mix.add(
          Mix.atLevel(Convolution.of(take, new Ears(ringing, ringing)).left(), 0),
          1,
          take,
          rate / 200);
    }
    return List.of(new Clip(new float[][] {take}, rate));
  }
}
