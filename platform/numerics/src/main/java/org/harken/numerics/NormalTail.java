package org.harken.numerics;

/**
 * Normal distributions at each bin of a {@linkplain MixtureKernels block}, precise far out in both
 * tails. It holds buffers, so it serves one thread.
 */
public abstract class NormalTail {
  static final float PEAK = (float) (1 / Math.sqrt(2 * Math.PI));

  /**
   * Mills' ratio, the normal tail over the density, is t·p(t) with t = 1/(1 + |z|/4). These are p's
   * coefficients, highest first: a least-squares fit with a relative error below 3e-6 for all z.
   */
  static final float M8 = 0.00522334f,
      M7 = -0.12247411f,
      M6 = 0.2594185f,
      M5 = -0.024706792f,
      M4 = 0.20659365f,
      M3 = 0.19408008f,
      M2 = 0.23520148f,
      M1 = 0.24997424f,
      M0 = 0.25000006f;

  /** Falls with the density above the mean, and stays at its peak below. */
  final float[] density;

  /** The distribution function is {@code (whole + tail) · exp(fall)}, and no part underflows. */
  final float[] whole;

  final float[] tail;
  final float[] fall;

  NormalTail(int bins) {
    density = new float[bins];
    whole = new float[bins];
    tail = new float[bins];
    fall = new float[bins];
  }

  /**
   * Sets {@code hazards} to the density over the distribution function, and adds the log of that
   * function in all bands to each frame's {@code logBelow}.
   *
   * @param z how many deviations each bin lies above its mean
   * @param scales one over each deviation
   */
  public final void measure(float[] z, float[] scales, float[] hazards, float[] logBelow) {
    evaluate(z, scales, hazards);
    Kernels.mixtures().addLogProducts(whole, tail, logBelow);
    Kernels.mixtures().addSums(fall, logBelow);
  }

  /** Sets the hazards and the parts of the distribution function. */
  abstract void evaluate(float[] z, float[] scales, float[] hazards);
}
