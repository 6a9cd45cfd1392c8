package org.harken.numerics;

/** The normal tail in loops that are short and have no branch, so the compiler vectorises them. */
final class PlainNormalTail extends NormalTail {
  /** The density stops falling here, as the exponentials of {@link RowKernels} do. */
  private static final float FARTHEST = (float) Math.sqrt(-2 * RowKernels.LEAST_LOG);

  PlainNormalTail(int bins) {
    super(bins);
  }

  @Override
  void evaluate(float[] z, float[] scales, float[] hazards) {
    millsRatios(z, tail);
    densities(z, density);
    sides(z, whole, fall);
    tails(whole, density, tail);
    hazards(density, scales, whole, tail, hazards);
  }

  private static void millsRatios(float[] z, float[] mills) {
    for (int i = 0; i < z.length; i++) {
      float t = 4 / (4 + Math.abs(z[i]));
      float p = (((M8 * t + M7) * t + M6) * t + M5) * t + M4;
      mills[i] = ((((p * t + M3) * t + M2) * t + M1) * t + M0) * t;
    }
  }

  /** A Taylor series for the 64th root, squared six times. */
  private static void densities(float[] z, float[] density) {
    for (int i = 0; i < z.length; i++) {
      float above = Math.min(FARTHEST, (z[i] + Math.abs(z[i])) / 2);
      float x = above * above / 128;
      float p = (((x * (1f / 40320) + 1f / 5040) * x + 1f / 720) * x + 1f / 120) * x + 1f / 24;
      density[i] = (((p * x + 1f / 6) * x + 0.5f) * x + 1) * x + 1;
    }
    for (int i = 0; i < z.length; i++) {
      float p = density[i] * density[i];
      p *= p;
      p *= p;
      p *= p;
      p *= p;
      density[i] = PEAK / (p * p);
    }
  }

  private static void sides(float[] z, float[] whole, float[] fall) {
    for (int i = 0; i < z.length; i++) {
      float size = Math.abs(z[i]);
      whole[i] = (z[i] + size) / (2 * size + Float.MIN_NORMAL);
      fall[i] = (size - z[i]) * z[i] / 4;
    }
  }

  private static void tails(float[] whole, float[] density, float[] tail) {
    for (int i = 0; i < tail.length; i++) {
      tail[i] *= (1 - 2 * whole[i]) * density[i];
    }
  }

  private static void hazards(
      float[] density, float[] scales, float[] whole, float[] tail, float[] hazards) {
    for (int i = 0; i < hazards.length; i++) {
      hazards[i] = density[i] * scales[i] / (whole[i] + tail[i]);
    }
  }
}
