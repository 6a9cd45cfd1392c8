package org.harken.engine.rig;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.harken.api.Ears;

/**
 * Warns, once each, of the faults in a recording that make a direction meaningless. It reviews the
 * last seconds twice a second, so a fault is found whenever it starts.
 */
public final class RecordingCheck {
  /** An answer from spoilt cues is no surer than this. */
  public static final double MOST_CONFIDENCE = 0.2;

  /** A plain fault is looked for in the last 1.5 s, and a subtle one in the last 4 s. */
  private static final int SHORT_SPAN = 3;

  private static final int LONG_SPAN = 8;

  /**
   * A stream has many chances of a false alarm, so a fault must show in so many reviews in a row.
   */
  private static final int PLAIN_REVIEWS = 4;

  /** One clipped bang may lie in two blocks, and so show in four reviews. */
  private static final int CLIPPED_REVIEWS = 5;

  private static final int SUBTLE_REVIEWS = 8;

  /** A fault, the reviews that it needs, and what its warning adds. */
  private record Finding(Fault fault, int reviews, String detail) {}

  private final int rate;
  private final Consumer<String> warnings;
  private final Set<Fault> reported = EnumSet.noneOf(Fault.class);
  private final Map<Fault, Integer> streaks = new EnumMap<>(Fault.class);
  private final RecentSound recent;
  private Ears block;
  private int filled;
  private long blocks;
  private boolean calibrated;

  /** Starts a recording of some sample rate. */
  public RecordingCheck(int rate, Wires wires, Consumer<String> warnings) {
    follow(wires);
    this.rate = rate;
    this.warnings = warnings;
    recent = new RecentSound(rate);
    block = Ears.silence(rate / RecentSound.BLOCKS_PER_SECOND);
  }

  /**
   * Takes the calibration of the blocks to come. A rig whose directions were learned needs no head.
   */
  public void follow(Wires wires) {
    calibrated = wires.learned() != Wires.Learned.NOTHING;
  }

  /** Takes the next samples. */
  public void hear(Ears ears) {
    for (int from = 0; from < ears.length(); ) {
      int length = Math.min(ears.length() - from, block.length() - filled);
      System.arraycopy(ears.left(), from, block.left(), filled, length);
      System.arraycopy(ears.right(), from, block.right(), filled, length);
      from += length;
      filled += length;
      if (filled == block.length()) {
        recent.add(block);
        block = Ears.silence(filled);
        filled = 0;
        blocks++;
        review();
      }
    }
  }

  /** Moves the clock on by whole seconds in which nothing was recorded. */
  public void jump(long seconds) {
    blocks += seconds * RecentSound.BLOCKS_PER_SECOND;
  }

  /**
   * Ends the recording. A plain fault that lasts to the end can't prove itself further, so it
   * counts now. A short recording is also judged as a whole.
   */
  public void finish() {
    recent.add(block.slice(0, filled));
    List<Finding> found = new ArrayList<>(findings(SHORT_SPAN + 1, 0));
    if (blocks < RecentSound.KEPT_BLOCKS) {
      found.addAll(findings(RecentSound.KEPT_BLOCKS, RecentSound.KEPT_BLOCKS));
    }
    // What is left of the sound before a plain fault would pass for another one.
    boolean spoilt = reported.stream().anyMatch(Fault::spoilsCues);
    for (Finding finding : found) {
      if (!spoilt || !finding.fault().spoilsCues()) {
        spoilt |= finding.fault().spoilsCues();
        streaks.putIfAbsent(finding.fault(), 1);
        report(finding, "");
      }
    }
  }

  /** Returns the codes of the faults that have been warned of. */
  public List<String> codes() {
    return reported.stream().map(Fault::code).toList();
  }

  /** Tells whether the cues were spoilt at the last review, or for long enough to be warned of. */
  public boolean spoilsCues(boolean ever) {
    return (ever ? reported : streaks.keySet()).stream().anyMatch(Fault::spoilsCues);
  }

  private void review() {
    List<Finding> found = findings(SHORT_SPAN, LONG_SPAN);
    // A pause neither shows a fault nor clears one.
    if (!found.isEmpty() || recent.symptoms(SHORT_SPAN).canTell()) {
      streaks.keySet().retainAll(found.stream().map(Finding::fault).toList());
    }
    for (Finding finding : found) {
      if (streaks.merge(finding.fault(), 1, Integer::sum) >= finding.reviews()) {
        report(finding, " (noticed by " + blocks / RecentSound.BLOCKS_PER_SECOND + " s)");
      }
    }
  }

  /** Returns the clipping and the one other fault, if any, that so many last blocks show. */
  private List<Finding> findings(int plainSpan, int subtleSpan) {
    Levels levels = recent.levels(plainSpan);
    if (levels.isNegligibleBeside(recent.levels(RecentSound.KEPT_BLOCKS))) {
      return List.of();
    }
    List<Finding> found = new ArrayList<>();
    plainFault(levels, recent.symptoms(plainSpan))
        .or(() -> subtleSpan > 0 ? subtleFault(subtleSpan) : Optional.empty())
        .ifPresent(found::add);
    if (levels.isClipped()) {
      found.add(new Finding(Fault.CLIPPED, CLIPPED_REVIEWS, ""));
    }
    return found;
  }

  private Optional<Finding> plainFault(Levels levels, Symptoms symptoms) {
    OptionalDouble slip =
        levels.fault().isPresent() || symptoms.isInStep()
            ? OptionalDouble.empty()
            : Slip.in(recent.audio(), rate);
    if (slip.isPresent()) {
      String late =
          ", %s ms%s"
              .formatted(
                  Math.round(1000 * Math.abs(slip.getAsDouble())), side(slip.getAsDouble() < 0));
      return Optional.of(new Finding(Fault.LATE_EAR, PLAIN_REVIEWS, late));
    }
    return levels
        .fault()
        .or(symptoms::plainFault)
        .map(
            fault ->
                new Finding(
                    fault,
                    PLAIN_REVIEWS,
                    fault == Fault.DEAD_EAR ? side(levels.left() < levels.right()) : ""));
  }

  private Optional<Finding> subtleFault(int span) {
    return recent
        .symptoms(span)
        .subtleFault()
        .or(() -> Optional.of(Fault.LATE_EAR).filter(fault -> recent.symptoms(1).isPlainlyLate()))
        .filter(fault -> fault != Fault.NO_HEAD || !calibrated)
        .map(fault -> new Finding(fault, SUBTLE_REVIEWS, ""));
  }

  private static String side(boolean left) {
    return left ? " on the left" : " on the right";
  }

  private void report(Finding finding, String when) {
    Fault fault = finding.fault();
    if (reported.add(fault)) {
      warnings.accept(
          "the audio " + fault.words(finding.detail() + when) + " [" + fault.code() + "]");
    }
  }
}
