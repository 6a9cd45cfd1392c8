package org.harken.numerics;

import java.util.function.Function;
import java.util.function.Supplier;

/** The fastest arithmetic that this JVM offers. Nothing outside this module knows which it is. */
public final class Kernels {
  private record Family(RowKernels rows, BandKernels bands, MixtureKernels mixtures) {}

  private static final Family PLAIN =
      new Family(new RowKernels(), new BandKernels(), new MixtureKernels());
  private static final Family FASTEST =
      hasVectorApi() ? new Family(Simd.rows(), Simd.bands(), Simd.mixtures()) : PLAIN;

  /** The launcher asks for this for live audio, which can't wait for the compiler. */
  private static final boolean EASES_IN = Boolean.getBoolean("harken.easeIn");

  private static final Easing EASING = new Easing();

  private Kernels() {}

  /** Returns the products and functions of rows. */
  public static RowKernels rows() {
    return now().rows();
  }

  /** Returns the filters and correlations of interleaved bands. */
  public static BandKernels bands() {
    return now().bands();
  }

  /** Returns the inner loops of the log-max model. */
  public static MixtureKernels mixtures() {
    return now().mixtures();
  }

  /** Returns {@link RowKernels#multiply} for a matrix and a bias that never change. */
  public static Product product(float[][] matrix, float[] bias) {
    return product(family -> family.rows().prepared(matrix, bias));
  }

  /** Does the same for rows that are mostly zeros. */
  static Product sparseProduct(float[][] matrix, float[] bias) {
    return product(family -> family.rows().preparedForSparse(matrix, bias));
  }

  private static Product product(Function<Family, Product> maker) {
    Supplier<Product> product = kept(maker);
    return EASES_IN ? (a, out) -> product.get().apply(a, out) : product.get();
  }

  /** Returns one thread's room to measure so many bands. Ask it anew for each measurement. */
  public static Supplier<NormalTail> normalTail(int bands) {
    return kept(family -> family.mixtures().normalTail(bands));
  }

  static Supplier<LagSums> lagSums(int bands, float[] taper, int maxLag) {
    return kept(family -> family.bands().lagSums(bands, taper, maxLag));
  }

  /** What outlives a call must not stay with the kernels of the moment at which it was made. */
  private static <T> Supplier<T> kept(Function<Family, T> maker) {
    T fastest = maker.apply(FASTEST);
    T plain = EASES_IN ? maker.apply(PLAIN) : fastest;
    return () -> isFastest() ? fastest : plain;
  }

  private static Family now() {
    return isFastest() ? FASTEST : PLAIN;
  }

  private static boolean isFastest() {
    return !EASES_IN || EASING.next();
  }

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
