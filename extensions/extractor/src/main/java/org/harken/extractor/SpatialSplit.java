package org.harken.extractor;

/**
 * Splits each bin into the part that sounds most like the source's place and the part that sounds
 * least like it. They are the eigenvectors of the two-ear Wiener filter, from running covariances
 * that the shares weight. Every such filter is a gain for each part, and equal gains are a mask.
 */
final class SpatialSplit {
  private static final double MEMORY_SECONDS = 2;

  /** So much of the power is added to each ear's own, lest a nearly mono bin be inverted. */
  private static final double LOADING = 1e-3;

  /** Eigenvalues that are nearer than this have no clear vectors, and the bin is halved. */
  private static final double LEAST_GAP = 0.02;

  private static final double TINY = 1e-24;

  /**
   * One frame, split.
   *
   * @param like the part that is most like the source
   * @param unlike the rest
   * @param best the source's usual share of the first part, in each bin
   * @param worst and of the second
   * @param likeness from -1 to 1, which of the parts the bin is, once both are equally loud
   * @param surprise the bin's power by the covariance of all sound, which is 2 on average
   */
  record Parts(
      Spectra like,
      Spectra unlike,
      float[] best,
      float[] worst,
      float[] likeness,
      float[] surprise) {}

  // For each bin: the left power, the right power, and the real and imaginary cross-power.
  private final double[][] own;
  private final double[][] all;
  private final double hopSeconds;
  private int frames;

  SpatialSplit(Framing framing) {
    own = new double[framing.bins()][4];
    all = new double[framing.bins()][4];
    hopSeconds = framing.hopSeconds();
  }

  /** Takes the next frame, with the source's share of each bin. */
  Parts next(Spectra heard, float[] shares) {
    int bins = heard.bins();
    Parts parts =
        new Parts(
            Spectra.zeros(bins),
            Spectra.zeros(bins),
            new float[bins],
            new float[bins],
            new float[bins],
            new float[bins]);
    frames = (int) Math.min(frames + 1, MEMORY_SECONDS / hopSeconds);
    double[] now = new double[4];
    for (int bin = 0; bin < bins; bin++) {
      double lr = heard.leftReal()[bin];
      double li = heard.leftImaginary()[bin];
      double rr = heard.rightReal()[bin];
      double ri = heard.rightImaginary()[bin];
      now[0] = lr * lr + li * li + TINY;
      now[1] = rr * rr + ri * ri + TINY;
      now[2] = lr * rr + li * ri + TINY / 2;
      now[3] = li * rr - lr * ri + TINY / 2;
      for (int i = 0; i < now.length; i++) {
        own[bin][i] += (shares[bin] * now[i] + TINY / 4 - own[bin][i]) / frames;
        all[bin][i] += (now[i] - all[bin][i]) / frames;
      }
      split(heard, bin, parts);
    }
    return parts;
  }

  /** With S the source's covariance and T that of all sound, the Wiener filter is S T⁻¹. */
  private void split(Spectra heard, int bin, Parts parts) {
    double[] s = own[bin];
    double[] t = all[bin];
    double loading = LOADING * (t[0] + t[1]);
    double ownLoading = LOADING * (s[0] + s[1]);
    double tl = t[0] + loading;
    double tr = t[1] + loading;
    double sl = s[0] + ownLoading;
    double sr = s[1] + ownLoading;
    double determinant = tl * tr - t[2] * t[2] - t[3] * t[3];
    double mean = (sl * tr + sr * tl - 2 * (s[2] * t[2] + s[3] * t[3])) / (2 * determinant);
    double gap =
        Math.sqrt(Math.max(0, mean * mean - (sl * sr - s[2] * s[2] - s[3] * s[3]) / determinant));

    double lr = heard.leftReal()[bin];
    double li = heard.leftImaginary()[bin];
    double rr = heard.rightReal()[bin];
    double ri = heard.rightImaginary()[bin];
    // y = T⁻¹ x
    double ylr = (tr * lr - t[2] * rr + t[3] * ri) / determinant;
    double yli = (tr * li - t[2] * ri - t[3] * rr) / determinant;
    double yrr = (tl * rr - t[2] * lr - t[3] * li) / determinant;
    double yri = (tl * ri - t[2] * li + t[3] * lr) / determinant;
    // d = (S y - mean x) / gap, which is the first part less the second.
    double scale = 1 / (gap + LEAST_GAP);
    double dlr = (sl * ylr + s[2] * yrr - s[3] * yri - mean * lr) * scale;
    double dli = (sl * yli + s[2] * yri + s[3] * yrr - mean * li) * scale;
    double drr = (sr * yrr + s[2] * ylr + s[3] * yli - mean * rr) * scale;
    double dri = (sr * yri + s[2] * yli - s[3] * ylr - mean * ri) * scale;

    set(parts.like(), bin, lr + dlr, li + dli, rr + drr, ri + dri);
    set(parts.unlike(), bin, lr - dlr, li - dli, rr - drr, ri - dri);
    double surprise = ylr * lr + yli * li + yrr * rr + yri * ri;
    parts.best()[bin] = (float) (mean + gap);
    parts.worst()[bin] = (float) (mean - gap);
    parts.likeness()[bin] =
        (float) ((ylr * dlr + yli * dli + yrr * drr + yri * dri) / (surprise + TINY));
    parts.surprise()[bin] = (float) surprise;
  }

  private static void set(Spectra half, int bin, double lr, double li, double rr, double ri) {
    half.leftReal()[bin] = (float) (lr / 2);
    half.leftImaginary()[bin] = (float) (li / 2);
    half.rightReal()[bin] = (float) (rr / 2);
    half.rightImaginary()[bin] = (float) (ri / 2);
  }
}
