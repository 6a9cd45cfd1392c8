package org.harken.engine.rig;

import com.google.common.collect.Range;
import java.util.Optional;

/**
 * Tells a faulty rig by differences between the ears that no head would make. The thresholds lie
 * outside what training heads give in simulated rooms: alone, with a masker, and beside a wall.
 */
final class Symptoms {
  /** With fewer onsets than these, a share of them may agree by chance. */
  private static final double LEAST_ONSETS = 300;

  private static final double LEAST_BASS_ONSETS = 20;

  // Agreements, from 0 to 1.
  private static final double UNRELATED = 0.15;
  private static final double FAINT = 0.2;
  private static final double DISTINCT = 0.3;
  private static final double CLEAR = 0.4;
  private static final double PLAIN = 0.55;
  private static final double ONE_SOURCE = 0.68;
  private static final double CLEAR_TOP_OCTAVE = 0.35;
  private static final double BASS_AGREES = 0.45;
  private static final double BASS_OF_ONE_SOURCE = 0.75;

  // Leads in seconds.
  private static final double NO_LEAD = 0.00008;
  private static final double OFF_CENTRE = 0.00014;
  private static final double WELL_TO_ONE_SIDE = 0.0005;
  private static final double LONGEST_LEAD = 0.0009;

  /** Sound from just behind one ear creeps the long way round the face to the other. */
  private static final double LONGEST_SHADOWED_LEAD = 0.0011;

  // Levels in dB.
  private static final double DEAD_IMBALANCE = 12;
  private static final double SHADOWED = 3;
  private static final double CONTRARY_TREBLE = -4;
  private static final double FLAT = 0.7;

  /** A wall's echo reaches the far ear about as loud as the direct sound does the near one. */
  private static final Range<Double> ECHO_TREBLE = Range.open(-1.0, 7.0);

  // Phases in radians.
  private static final double SAME_PHASE = 0.035;
  private static final double IN_PHASE = 0.16;
  private static final double FAR_OUT_OF_PHASE = 0.82;

  // By how much a fault must explain the phases better than any head, in agreement.
  private static final double BEATS_AN_ECHO = 0.58;
  private static final double BEATS_UPRIGHT = 0.18;
  private static final double RIVALS_UPRIGHT = -0.32;

  private final Measures heard;

  Symptoms(CrossSpectrum onsets) {
    heard = new Measures(new Arrival(onsets));
  }

  /** Tells whether there was enough sound to judge by. */
  boolean canTell() {
    return heard.onsets() >= LEAST_ONSETS;
  }

  /** Tells whether the ears hear a source so alike that neither can be much too late. */
  boolean isInStep() {
    return heard.agreement() > CLEAR && heard.lead() <= LONGEST_SHADOWED_LEAD;
  }

  /** Returns a fault that a second of sound shows beyond doubt. */
  Optional<Fault> plainFault() {
    if (!canTell()) {
      return Optional.empty();
    }
    if (heard.agreement() < UNRELATED && heard.imbalance() > DEAD_IMBALANCE) {
      return Optional.of(Fault.DEAD_EAR);
    }
    return Optional.of(Fault.SAME_CHANNELS)
        .filter(fault -> heard.agreement() > CLEAR && heard.phaseSpread() < SAME_PHASE);
  }

  /** Returns a fault that a sound rig may mimic for a moment. */
  Optional<Fault> subtleFault() {
    if (!canTell()) {
      return Optional.empty();
    }
    if (isLate()) {
      return Optional.of(Fault.LATE_EAR);
    }
    if (heard.bassOnsets() < LEAST_BASS_ONSETS) {
      return Optional.empty();
    }
    return isInverted() || isMidSide()
        ? Optional.of(Fault.INVERTED_EAR)
        : Optional.of(Fault.NO_HEAD).filter(fault -> isHeadless());
  }

  /** Tells whether a moment's sound is enough to show a late ear, which drifting clocks need. */
  boolean isPlainlyLate() {
    return canTell() && heard.lead() > LONGEST_LEAD && heard.agreement() > PLAIN && isLate();
  }

  private boolean isLate() {
    // An echo can match at any lag in the treble, but then the bass does not agree.
    return (isTooLong() || isContrary()) && heard.bass().getReal() > BASS_AGREES;
  }

  private boolean isTooLong() {
    return heard.lead() > LONGEST_LEAD
        && heard.agreement() > FAINT
        && (heard.lead() > LONGEST_SHADOWED_LEAD || heard.shadow() <= SHADOWED)
        && (!ECHO_TREBLE.contains(heard.treble()) || heard.lateness() > BEATS_AN_ECHO);
  }

  /** A head that delays an ear also shadows it, so the early ear can't be the shadowed one. */
  private boolean isContrary() {
    return heard.lead() > WELL_TO_ONE_SIDE
        && heard.agreement() > DISTINCT
        && heard.treble() < CONTRARY_TREBLE
        && heard.shadow() < -SHADOWED;
  }

  /**
   * No head turns the deep bass by a quarter of a cycle. The lead plays no part, for the strongest
   * source may be another one that has no bass.
   */
  private boolean isInverted() {
    return heard.deepBass() < 0 && heard.inversion() > BEATS_UPRIGHT;
  }

  /** Mid and side are far out of phase in the bass, though neither leads. */
  private boolean isMidSide() {
    return heard.lead() < NO_LEAD
        && heard.agreement() > ONE_SOURCE
        && heard.bass().abs() > BASS_OF_ONE_SOURCE
        && Math.abs(heard.bass().getArgument()) > FAR_OUT_OF_PHASE
        && heard.inversion() > RIVALS_UPRIGHT;
  }

  /** The shadows of two sources on opposite sides may cancel on average, but not in each octave. */
  private boolean isHeadless() {
    return heard.lead() > OFF_CENTRE
        && heard.agreement() > CLEAR
        && Math.abs(heard.shadow()) < FLAT
        && Math.abs(heard.treble() - heard.middle()) < FLAT
        && Math.abs(heard.treble()) < SHADOWED
        && heard.ripple() < SHADOWED
        && heard.topOctaveCoherence() > CLEAR_TOP_OCTAVE
        && heard.bass().abs() >= BASS_AGREES
        && Math.abs(heard.bass().getArgument()) < IN_PHASE;
  }
}
