package org.harken.cli;

import java.util.Arrays;
import java.util.List;
import org.harken.Harken;
import org.harken.Localisation;
import org.harken.Observation;

/** Notices that something clearly sounds from one direction, in a recording with no talker. */
final class OtherSound {
  /**
   * A frame points somewhere if its bins find that this many nats likelier than chance, on average.
   */
  private static final double CLEAR_NATS = 1.4;

  private static final int LEAST_FRAMES = 5;

  /** A live stream has no end to wait for. */
  static final double PATIENCE_SECONDS = 5;

  private final Terminal terminal;
  private boolean speechOnlyAndAbsent;
  private long nextFrame;
  private int clearFrames;

  OtherSound(Harken harken, Terminal terminal) {
    this.terminal = terminal;
    speechOnlyAndAbsent = harken.targets().equals(List.of("speech"));
  }

  /** Takes the next window, which may overlap the last. */
  void observe(Observation seen) {
    if (!speechOnlyAndAbsent || seen.answer().present()) {
      return;
    }
    float[][][] frames = seen.window().posteriors().values();
    int first = (int) Math.max(0, nextFrame - seen.firstFrame());
    for (int frame = first; frame < frames.length && clearFrames < LEAST_FRAMES; frame++) {
      clearFrames += pointsSomewhere(frames[frame]) ? 1 : 0;
    }
    nextFrame = seen.firstFrame() + frames.length;
  }

  /** Takes the answers for a recording or a step. */
  void note(List<Localisation> answers) {
    speechOnlyAndAbsent &= answers.stream().noneMatch(Localisation::present);
  }

  /** Points to the target that would find it, if no talker was heard. */
  void hint() {
    if (speechOnlyAndAbsent && clearFrames == LEAST_FRAMES) {
      terminal.hint("something sounds, but it is not speech; --target anything locates any sound");
    }
  }

  private static boolean pointsSomewhere(float[][] bins) {
    double[] sums = new double[bins[0].length];
    for (float[] bin : bins) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += bin[i];
      }
    }
    return Arrays.stream(sums).max().orElseThrow() / bins.length + Math.log(sums.length)
        > CLEAR_NATS;
  }
}
