package org.harken.numerics;

/** The product with one fixed matrix, plus a bias. It serves any number of threads. */
@FunctionalInterface
public interface Product {
  /** Sets each row of {@code out} from that of {@code a}. */
  void apply(float[][] a, float[][] out);
}
