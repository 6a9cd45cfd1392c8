package org.harken.numerics;

/**
 * Lets the Vector API in by degrees. Until the JVM has compiled it, it is far slower than plain
 * loops, and it is compiled only once it has been used. So it gets a small share of the calls at
 * first, which doubles until it has them all. The choice goes by count and not by the clock, so
 * that one stream is rounded alike in every run. Threads may lose each other's counts, which does
 * no harm.
 */
final class Easing {
  /** The default makes so many calls for a few seconds of audio. */
  static final int CALLS_PER_DOUBLING = 1 << 18;

  static final int DOUBLINGS = 7;

  /** Multiples of the golden ratio fall into step with no loop of a stage. */
  private static final int GOLDEN = 0x9e3779b9;

  private int calls;

  /** Tells whether the next call is to use the Vector API. */
  boolean next() {
    int left = DOUBLINGS - calls / CALLS_PER_DOUBLING;
    return left <= 0 || Integer.numberOfLeadingZeros(++calls * GOLDEN) >= left;
  }
}
