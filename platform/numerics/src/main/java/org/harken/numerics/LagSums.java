package org.harken.numerics;

/** Correlates two ears' tapered frames in every band. It holds buffers, so it serves one thread. */
abstract class LagSums {
  /** By lag and band: the sum over n of {@code left[n + lag - maxLag] · right[n]}. */
  final float[][] products;

  /** By band: the sum of the tapered frame's squares. */
  final float[] leftEnergy;

  final float[] rightEnergy;

  LagSums(int bands, int maxLag) {
    products = new float[2 * maxLag + 1][bands];
    leftEnergy = new float[bands];
    rightEnergy = new float[bands];
  }

  /** Sets the sums to those of a frame, indexed {@code sample * bands + band}. */
  abstract void measure(float[] left, float[] right);
}
