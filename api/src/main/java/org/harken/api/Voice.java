package org.harken.api;

/** Tells people apart by their voices. It remembers nothing from one call to the next. */
public interface Voice {
  /** The sample rate of the speech that it is given, in Hz. */
  int SAMPLE_RATE = 16_000;

  /** It is given no fewer samples than these. */
  int LEAST_SAMPLES = SAMPLE_RATE * 3 / 10;

  /**
   * Returns the print of one person's speech, at any level, from which the pauses have been cut.
   */
  VoicePrint print(float[] speech);

  /**
   * Returns the natural log of the ratio of two likelihoods: that the prints are of one person, and
   * that they are of two people of like pitch. It is 0 if they show nothing, and should be nearer
   * to that for less speech.
   */
  double logLikelihoodRatio(VoicePrint first, VoicePrint second);
}
