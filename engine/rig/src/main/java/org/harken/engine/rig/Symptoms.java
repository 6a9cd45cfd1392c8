package org.harken.engine.rig;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * Tells a faulty rig by differences between the ears that no head would make. The thresholds lie
 * outside what training heads give in simulated rooms, alone and with a masker.
 */
final class Symptoms {
  // The bass hardly feels a head, and the treble lies in its shadow. In Hz.
  static final double BASS = 500;
  static final double TREBLE = 2000;

  /** With fewer rises than these, a share of them may agree by chance. */
  private static final double LEAST_BASS_RISES = 20;

  private static final double LEAST_RISES = 300;

  /** A source with a shorter lead, in seconds, is too near the middle to be shadowed. */
  private static final double OFF_CENTRE = 0.00014;

  /** No head gives a longer lead, unless the late ear lies deep in its shadow. */
  private static final double LONGEST_LEAD = 0.0009;

  /** Sound from just behind one ear creeps the long way round the face to the other. */
  private static final double LONGEST_SHADOWED_LEAD = 0.0011;

  private Symptoms() {}

  /** Tells whether a moment's sound is enough to show a late ear, which drifting clocks need. */
  static boolean isPlainlyLate(Arrival arrival) {
    return Math.abs(arrival.lead) > LONGEST_LEAD
        && arrival.phase(Arrival.LOWEST_HERTZ, Arrival.HIGHEST_HERTZ).abs() > 0.55
        && of(arrival).equals(Optional.of(Fault.LATE_EAR));
  }

  static Optional<Fault> of(Arrival arrival) {
    double low = Arrival.LOWEST_HERTZ;
    double high = Arrival.HIGHEST_HERTZ;
    if (arrival.count(low, high) < LEAST_RISES) {
      return Optional.empty();
    }
    double agreement = arrival.phase(low, high).abs();
    if (agreement < 0.15 && Math.abs(arrival.meanLevel(low, TREBLE)) > 12) {
      return Optional.of(Fault.DEAD_EAR);
    }
    if (agreement > 0.4 && arrival.phaseSpread() < 0.035) {
      return Optional.of(Fault.SAME_CHANNELS);
    }
    double lead = Math.abs(arrival.lead);
    double side = Math.signum(arrival.lead);
    double treble = side * arrival.level(TREBLE, high);
    double shadow = treble - side * arrival.level(low, BASS);
    Complex bass = arrival.phase(low, BASS);
    // A head that delays an ear also shadows it, so the early ear can't be the shadowed one.
    boolean contrary = agreement > 0.3 && lead > 0.0005 && treble < -4 && shadow < -3;
    double longest = shadow > 3 ? LONGEST_SHADOWED_LEAD : LONGEST_LEAD;
    // An echo can match at any lag in the treble, but then the bass does not agree.
    if ((contrary || (lead > longest && agreement > 0.2)) && bass.getReal() > 0.45) {
      return Optional.of(Fault.LATE_EAR);
    }
    if (arrival.count(low, BASS) < LEAST_BASS_RISES || bass.abs() < 0.45) {
      return Optional.empty();
    }
    boolean inverted = turns(bass) > 0.37 && arrival.phase(low, BASS / 2).getReal() < -0.3;
    // Mid and side are far out of phase in the bass, though neither leads.
    boolean midSide =
        lead < OFF_CENTRE && agreement > 0.68 && bass.abs() > 0.75 && turns(bass) > 0.13;
    if (inverted || midSide) {
      return Optional.of(Fault.INVERTED_EAR);
    }
    // The shadows of two sources on opposite sides may cancel on average, but not in each octave.
    double ripple = arrival.level(TREBLE, 2 * TREBLE) - arrival.level(2 * TREBLE, high);
    boolean flat =
        Math.abs(shadow) < 0.7
            && Math.abs(treble - side * arrival.level(BASS, TREBLE)) < 0.7
            && Math.abs(treble) < 3
            && Math.abs(ripple) < 3;
    boolean clear = agreement > 0.4 && arrival.coherence(2 * TREBLE, high) > 0.35;
    return Optional.of(Fault.NO_HEAD)
        .filter(fault -> clear && lead > OFF_CENTRE && flat && turns(bass) < 0.025);
  }

  private static double turns(Complex phase) {
    return Math.abs(phase.getArgument()) / (2 * Math.PI);
  }
}
