package org.harken.api;

/**
 * Turns the cosine of two prints into a log likelihood ratio, for a {@link Voice}.
 *
 * <p>The cosines of one person's prints, and those of two people's, are taken to be normal with one
 * spread. A print of little speech is partly noise, which draws both means towards 0.
 */
public final class CosineScoring {
  private final double same;
  private final double different;
  private final double spread;
  private final double settlingSeconds;

  /**
   * Makes a scoring.
   *
   * @param same the mean cosine of one person's prints, if both are of much speech
   * @param different likewise for two people of like pitch
   * @param spread the standard deviation of both
   * @param settlingSeconds the speech whose print is half noise
   */
  public CosineScoring(double same, double different, double spread, double settlingSeconds) {
    this.same = same;
    this.different = different;
    this.spread = spread;
    this.settlingSeconds = settlingSeconds;
  }

  /** Returns what {@link Voice#logLikelihoodRatio} asks for. */
  public double logLikelihoodRatio(VoicePrint first, VoicePrint second) {
    return logLikelihoodRatio(first.cosine(second), first.seconds(), second.seconds());
  }

  /** Does the same from two prints' cosine and seconds. */
  public double logLikelihoodRatio(double cosine, double firstSeconds, double secondSeconds) {
    double settled = Math.sqrt(settled(firstSeconds) * settled(secondSeconds));
    return settled
        * (same - different)
        * (cosine - settled * (same + different) / 2)
        / (spread * spread);
  }

  private double settled(double seconds) {
    return seconds == 0 ? 0 : seconds / (seconds + settlingSeconds);
  }
}
