package org.harken.engine.rig;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * What the check of a rig measures at the onsets of some seconds. An <i>agreement</i> is the length
 * of the mean of their phase differences: 1 if all are alike, and 0 for unrelated channels. Levels
 * are the dB by which the early ear is the louder.
 */
record Measures(Arrival arrival) {
  // The bass hardly feels a head, and the treble lies in its shadow. In Hz.
  static final double BASS = 500;
  static final double TREBLE = 2000;

  private static final double LOWEST = Arrival.LOWEST_HERTZ;
  private static final double HIGHEST = Arrival.HIGHEST_HERTZ;

  /** Up to here the direct sound bends round a head, and an echo can't drown it in either ear. */
  private static final double UNSHADOWED = 800;

  /** The leads in seconds that a head may give in the bass. */
  private static final double[] LEADS_OF_A_HEAD =
      IntStream.rangeClosed(-19, 19).mapToDouble(step -> step * 0.00005).toArray();

  double onsets() {
    return arrival.count(LOWEST, HIGHEST);
  }

  double bassOnsets() {
    return arrival.count(LOWEST, BASS);
  }

  /** Returns the seconds by which the strongest source reaches one ear before the other. */
  double lead() {
    return Math.abs(arrival.lead);
  }

  /** Returns the agreement of all bands with that lead. */
  double agreement() {
    return arrival.phase(LOWEST, HIGHEST).abs();
  }

  /** Returns the agreement above 4 kHz, whatever each band's own phase. */
  double topOctaveCoherence() {
    return arrival.coherence(2 * TREBLE, HIGHEST);
  }

  /** Returns the mean phase of the bass, once the lead is taken out. */
  Complex bass() {
    return arrival.phase(LOWEST, BASS);
  }

  /** Returns the mean cosine of the phases below 250 Hz, with no lead taken out. */
  double deepBass() {
    return arrival.phase(LOWEST, BASS / 2, 0).getReal();
  }

  /** Returns the radians by which the bands are from equal or opposite phase. */
  double phaseSpread() {
    return arrival.phaseSpread();
  }

  /** Returns how much better the low bands agree with the lead than with any that a head gives. */
  double lateness() {
    return arrival.phase(LOWEST, UNSHADOWED).getReal() - fitsToAHead(UNSHADOWED).getMax();
  }

  /** Returns how much better the bass fits a head with one ear upside down than a sound one. */
  double inversion() {
    DoubleSummaryStatistics fits = fitsToAHead(BASS);
    return -fits.getMin() - fits.getMax();
  }

  /** Returns the dB between the ears below the treble, for all sound and not just that source. */
  double imbalance() {
    return Math.abs(arrival.meanLevel(LOWEST, TREBLE));
  }

  double middle() {
    return level(BASS, TREBLE);
  }

  double treble() {
    return level(TREBLE, HIGHEST);
  }

  /**
   * Returns the level of the treble less that of the bass, in which a microphone's gain cancels.
   */
  double shadow() {
    return treble() - level(LOWEST, BASS);
  }

  /** Returns the dB between the levels of the treble's two octaves. */
  double ripple() {
    return Math.abs(level(TREBLE, 2 * TREBLE) - level(2 * TREBLE, HIGHEST));
  }

  private double level(double from, double to) {
    return Math.signum(arrival.lead) * arrival.level(from, to);
  }

  private DoubleSummaryStatistics fitsToAHead(double highest) {
    return Arrays.stream(LEADS_OF_A_HEAD)
        .map(lead -> arrival.phase(LOWEST, highest, lead).getReal())
        .summaryStatistics();
  }
}
