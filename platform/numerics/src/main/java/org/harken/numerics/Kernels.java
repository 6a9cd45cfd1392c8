package org.harken.numerics;

/** The fastest arithmetic that this JVM offers. Nothing outside this module knows which it is. */
public final class Kernels {
  private static final boolean SIMD = hasVectorApi();

  /** Products and functions of rows. */
  public static final RowKernels ROWS = SIMD ? Simd.rows() : new RowKernels();

  /** Filters and correlations of interleaved bands. */
  public static final BandKernels BANDS = SIMD ? Simd.bands() : new BandKernels();

  /** The inner loops of the log-max model. */
  public static final MixtureKernels MIXTURES = SIMD ? Simd.mixtures() : new MixtureKernels();

  private Kernels() {}

  private static boolean hasVectorApi() {
    try {
      // Without fused multiply-add, which came with 256-bit vectors on x86, the API is far slower.
      boolean x86 = System.getProperty("os.arch", "").matches("amd64|x86.*");
      return Simd.LANES >= (x86 ? 8 : 4);
    } catch (LinkageError absent) {
      return false;
    }
  }
}
