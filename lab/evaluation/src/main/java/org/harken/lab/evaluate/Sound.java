package org.harken.lab.evaluate;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.harken.io.FileNames;
import org.harken.io.audio.Resampler;

/** One talker or masker of a corpus: recordings to enrol it from, and others to play in scenes. */
final class Sound {
  private final String name;
  private final List<Path> training;
  private final List<Path> tests;
  private final Function<Path, float[]> trainingReader;
  private final Function<Path, float[]> reader;
  private final List<Sound> members;
  private final Map<Path, float[]> read = new ConcurrentHashMap<>();

  Sound(String name, List<Path> training, List<Path> tests, Function<Path, float[]> reader) {
    this(name, training, tests, reader, reader, List.of());
  }

  private Sound(
      String name,
      List<Path> training,
      List<Path> tests,
      Function<Path, float[]> trainingReader,
      Function<Path, float[]> reader,
      List<Sound> members) {
    this.trainingReader = trainingReader;
    this.members = members;
    this.name = name;
    this.training = training;
    this.tests = tests;
    this.reader = reader;
  }

  /** Returns a talker who has one file, of which one part is enrolled and another is played. */
  static Sound person(Path file, float[] introduction, float[] speech) {
    return new Sound(
        FileNames.stem(file.toString()),
        List.of(file),
        List.of(file),
        any -> introduction,
        any -> speech,
        List.of());
  }

  /** Returns some such people as one sound, with a test file each. */
  static Sound company(String name, List<Sound> people) {
    Map<Path, Sound> byFile = Maps.uniqueIndex(people, person -> person.tests.get(0));
    Function<Path, float[]> reader = file -> Objects.requireNonNull(byFile.get(file)).samples(file);
    return new Sound(name, List.of(), List.copyOf(byFile.keySet()), reader, reader, people);
  }

  /** Returns the people of a company. */
  List<Sound> members() {
    return members;
  }

  /** Reads the recordings to enrol it from. */
  List<float[]> trainingSamples() {
    return training.stream().map(trainingReader).toList();
  }

  /** Returns those one after another. */
  float[] introduction() {
    return Resampler.joined(trainingSamples());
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
