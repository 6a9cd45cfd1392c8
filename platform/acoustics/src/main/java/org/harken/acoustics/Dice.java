package org.harken.acoustics;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** The random choices of one simulated thing, all drawn from one seed. */
public final class Dice {
  private final SplittableRandom random;
  private final long seed;
  private final long index;

  /** Makes the dice of a seed and an index; neighbouring indices give unrelated throws. */
  public Dice(long seed, long index) {
    this.seed = seed;
    this.index = index;
    random =
        new SplittableRandom(
            new SplittableRandom(seed).nextLong() ^ new SplittableRandom(~index).nextLong());
  }

  /** Returns a seed for other dice. */
  public long seed() {
    return random.nextLong();
  }

  /** Returns one of so many values, which successive indices take in turn: evener than chance. */
  public int inTurn(int count) {
    return Math.floorMod(index, count);
  }

  /** Returns dice that throw alike for all the indices of one such turn through the values. */
  public Dice sharedInTurn(int count) {
    return new Dice(~seed, Math.floorDiv(index, count));
  }

  public boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  public double between(double from, double to) {
    return from + (to - from) * random.nextDouble();
  }

  /** Returns a number whose log is uniform, as suits rates and frequencies. */
  public double scaleBetween(double from, double to) {
    return from * Math.pow(to / from, random.nextDouble());
  }

  /** Returns a whole number, both ends included. */
  public int from(int first, int last) {
    return random.nextInt(first, last + 1);
  }

  public double normal(double deviation) {
    return deviation * random.nextGaussian();
  }

  public <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Returns one of some choices, each with its chance. The chances need not sum to 1. */
  public <T> T weighted(List<T> choices, double... chances) {
    double left = between(0, Arrays.stream(chances).sum());
    int index = 0;
    while (index < chances.length - 1 && left >= chances[index]) {
      left -= chances[index++];
    }
    return choices.get(index);
  }

  /** Returns white Gaussian noise of unit power. */
  public float[] noise(int length) {
    return noise(length, random);
  }

  /** Returns the same from any generator. */
  public static float[] noise(int length, RandomGenerator random) {
    float[] noise = new float[length];
    for (int n = 0; n < length; n++) {
      noise[n] = (float) random.nextGaussian();
    }
    return noise;
  }
}
