package org.harken.engine.rig;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.harken.api.Ears;

/** Warns, once each, of the faults in a recording that make a direction meaningless. */
public final class RecordingCheck {
  /** An answer from spoilt cues is no surer than this. */
  public static final double MOST_CONFIDENCE = 0.2;

  private static final int REVIEWS_PER_SECOND = 2;

  /** A review goes by about the last 4 s. */
  private static final double KEPT = 0.88;

  /**
   * A stream has many chances of a false alarm, so a fault must show in so many reviews in a row.
   */
  private static final int LASTING_REVIEWS = 8;

  /** -50 dB: a head shadows less than this, and leaves more difference between the ears. */
  private static final double NEGLIGIBLE_POWER = 1e-5;

  private static final float FULL_SCALE = 0.98f;
  private static final double HEAVY_CLIPPING = 0.01;

  private final int rate;
  private final Consumer<String> warnings;
  private final Set<Fault> reported = EnumSet.noneOf(Fault.class);
  private final Map<Fault, Integer> streaks = new EnumMap<>(Fault.class);
  private final OnsetCrossSpectrum rises;
  private final CrossSpectrum lately;
  private final Signal left = new Signal();
  private final Signal right = new Signal();
  private final Signal difference = new Signal();
  private boolean calibrated;
  private int untilReview;
  private boolean lateJustNow;

  /** Starts a recording of some sample rate. */
  public RecordingCheck(int rate, Wires wires, Consumer<String> warnings) {
    follow(wires);
    this.rate = rate;
    this.warnings = warnings;
    rises = new OnsetCrossSpectrum(rate);
    lately = new CrossSpectrum(rises.sums.count.length, rises.sums.spacing());
    untilReview = rate / REVIEWS_PER_SECOND;
  }

  /**
   * Takes the calibration of the blocks to come. A rig whose directions were learned needs no head.
   */
  public void follow(Wires wires) {
    calibrated = wires.learned() != Wires.Learned.NOTHING;
  }

  /** Takes the next block. */
  public void hear(Ears ears) {
    for (int from = 0; from < ears.length(); ) {
      Ears part = ears.slice(from, Math.min(ears.length(), from + untilReview));
      from += part.length();
      untilReview -= part.length();
      rises.hear(part);
      for (int i = 0; i < part.length(); i++) {
        left.add(part.left()[i]);
        right.add(part.right()[i]);
        difference.add(part.left()[i] - part.right()[i]);
      }
      if (untilReview == 0) {
        review(LASTING_REVIEWS, " by " + left.count / rate + " s");
        untilReview = rate / REVIEWS_PER_SECOND;
        lately.fade(KEPT);
        rises.sums.fade(0);
      }
    }
  }

  /** Ends the recording. A short one is judged as a whole. */
  public void finish() {
    review(left.count < 2L * LASTING_REVIEWS * rate / REVIEWS_PER_SECOND ? 1 : LASTING_REVIEWS, "");
  }

  /** Returns the codes of the faults that have been warned of. */
  public List<String> codes() {
    return reported.stream().map(Fault::code).toList();
  }

  /** Tells whether the cues were spoilt at the last review, or for long enough to be warned of. */
  public boolean spoilsCues(boolean ever) {
    return (ever ? reported : streaks.keySet()).stream().anyMatch(Fault::spoilsCues);
  }

  private void review(int reviewsNeeded, String when) {
    Set<Fault> found = EnumSet.noneOf(Fault.class);
    lately.add(rises.sums);
    // The end of a recording may leave too little since the last review to judge by.
    if (untilReview < rate / REVIEWS_PER_SECOND / 2) {
      lateJustNow = Symptoms.isPlainlyLate(new Arrival(rises.sums));
    }
    plainFault()
        .or(() -> Symptoms.of(new Arrival(lately)))
        .or(() -> Optional.of(Fault.LATE_EAR).filter(fault -> lateJustNow))
        .filter(fault -> fault != Fault.NO_HEAD || !calibrated)
        .ifPresent(found::add);
    if (Math.max(left.clippedShare(), right.clippedShare()) > HEAVY_CLIPPING) {
      found.add(Fault.CLIPPED);
    }
    streaks.keySet().retainAll(found);
    for (Fault fault : found) {
      if (streaks.merge(fault, 1, Integer::sum) >= reviewsNeeded && reported.add(fault)) {
        String side =
            fault != Fault.DEAD_EAR
                ? ""
                : left.power() < right.power() ? " on the left" : " on the right";
        warnings.accept("the audio " + fault.words(side + when) + " [" + fault.code() + "]");
      }
    }
  }

  /** These show in any sound, even one that never rises. */
  private Optional<Fault> plainFault() {
    // In silence all powers are zero, and none is below another.
    double negligible = NEGLIGIBLE_POWER * Math.max(left.power(), right.power());
    if (Math.min(left.power(), right.power()) < negligible) {
      return Optional.of(Fault.DEAD_EAR);
    }
    return Optional.of(Fault.SAME_CHANNELS).filter(fault -> difference.power() < negligible);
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
