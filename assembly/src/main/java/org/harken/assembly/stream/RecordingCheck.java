package org.harken.assembly.stream;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.harken.api.Ears;

/** Warns, once each, of the faults in a recording that make a direction meaningless. */
final class RecordingCheck {
  /** A live stream may never end, so it is also judged at this interval. */
  private static final int REVIEW_SECONDS = 10;

  /** -50 dB: a head shadows less than this, and leaves more difference between the ears. */
  private static final double NEGLIGIBLE_POWER = 1e-5;

  private static final float FULL_SCALE = 0.98f;
  private static final double HEAVY_CLIPPING = 0.01;

  private enum Fault {
    SAME("has the same sound in both channels%s, which shows no direction; is it a mono mix?"),
    DEAD_LEFT("has a dead left channel%s; check that microphone, or choose others with --channels"),
    DEAD_RIGHT(
        "has a dead right channel%s; check that microphone, or choose others with --channels"),
    CLIPPED("is heavily clipped%s, which distorts the cues; record at a lower gain");

    private final String wording;

    Fault(String wording) {
      this.wording = wording;
    }
  }

  private final int rate;
  private final Consumer<String> warnings;
  private final Set<Fault> reported = new HashSet<>();
  private final Signal left = new Signal();
  private final Signal right = new Signal();
  private final Signal difference = new Signal();
  private long untilReview;

  RecordingCheck(int rate, Consumer<String> warnings) {

    this.rate = rate;
    this.warnings = warnings;
    this.untilReview = (long) REVIEW_SECONDS * rate;
  }

  void hear(Ears ears) {
    for (int i = 0; i < ears.length(); i++) {
      if (untilReview-- == 0) {
        review(" in its first " + left.count / rate + " s");
        untilReview += (long) REVIEW_SECONDS * rate;
      }
      left.add(ears.left()[i]);
      right.add(ears.right()[i]);
      difference.add(ears.left()[i] - ears.right()[i]);
    }
  }

  void finish() {
    review("");
  }

  private void review(String when) {
    // In silence all powers are zero, and none is below another.
    double negligible = NEGLIGIBLE_POWER * Math.max(left.power(), right.power());
    report(Fault.SAME, difference.power() < negligible, when);
    report(Fault.DEAD_LEFT, left.power() < negligible, when);
    report(Fault.DEAD_RIGHT, right.power() < negligible, when);
    report(
        Fault.CLIPPED, Math.max(left.clippedShare(), right.clippedShare()) > HEAVY_CLIPPING, when);
  }

  private void report(Fault fault, boolean found, String when) {
    if (found && reported.add(fault)) {
      warnings.accept("the audio " + fault.wording.formatted(when));
    }
  }

  /** Running totals of one signal. */
  private static final class Signal {
    private long count;
    private long clipped;
    private float first;
    private float previous;
    private double sum;
    private double squares;

    void add(float sample) {
      if (count++ == 0) {
        first = sample;
      }
      // Measured from the first sample, a constant offset has a power of exactly zero.
      double swing = sample - first;
      sum += swing;
      squares += swing * swing;
      if (Math.abs(sample) >= FULL_SCALE && sample == previous) {
        clipped++;
      }
      previous = sample;
    }

    double power() {
      return (squares - sum * sum / (double) count) / (double) count;
    }

    double clippedShare() {
      return (double) clipped / (double) count;
    }
  }
}
