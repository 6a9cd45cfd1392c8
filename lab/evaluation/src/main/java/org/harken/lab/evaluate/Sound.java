package org.harken.lab.evaluate;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** One talker or masker of a corpus: recordings to enrol it from, and others to play in scenes. */
final class Sound {
  private final String name;
  private final List<Path> training;
  private final List<Path> tests;
  private final Function<Path, float[]> reader;
  private final Map<Path, float[]> read = new ConcurrentHashMap<>();

  Sound(String name, List<Path> training, List<Path> tests, Function<Path, float[]> reader) {
    this.name = name;
    this.training = training;
    this.tests = tests;
    this.reader = reader;
  }

  String name() {
    return name;
  }

  List<Path> training() {
    return training;
  }

  List<Path> tests() {
    return tests;
  }

  boolean canBeEnrolled() {
    return !training.isEmpty();
  }

  /** Returns the samples of a test file. They are shared: don't change them. */
  float[] samples(Path test) {
    return read.computeIfAbsent(test, reader);
  }

  /**
   * Returns a random stretch of a random test file, which runs on into the next ones if need be.
   */
  float[] excerpt(int length, Random random) {
    return excerpt(random.nextInt(tests.size()), length, random);
  }

  /** Does the same from a given file. The numbers go round. */
  float[] excerpt(int file, int length, Random random) {
    int start =
        random.nextInt(Math.max(0, samples(tests.get(file % tests.size())).length - length) + 1);
    float[] excerpt = new float[length];
    for (int filled = 0; filled < length; file++, start = 0) {
      float[] samples = samples(tests.get(file % tests.size()));
      int count = Math.min(length - filled, samples.length - start);
      System.arraycopy(samples, start, excerpt, filled, count);
      filled += count;
    }
    return excerpt;
  }
}
