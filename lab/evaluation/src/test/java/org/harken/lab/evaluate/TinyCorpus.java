package org.harken.lab.evaluate;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harken.Audio;
import org.harken.Harken;
import org.harken.acoustics.Kemar;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.io.OutputFile;
import org.harken.io.room.Room;
import org.harken.spi.Configuration;

/** Writes a corpus of synthetic sounds, with the bundled KEMAR head as its rooms. */
final class TinyCorpus {
  static final int RATE = 16_000;

  private TinyCorpus() {}

  /** Two targets of three sentences, a seen and an unseen masker, a frontal room and a head. */
  static Corpus write(Path root) {
    int seed = 0;
    for (int pitch : List.of(120, 210)) {
      for (String file : List.of("train/a", "test/a", "test/b", "test/c")) {
        writeSound(root.resolve("targets/voice" + pitch + "/" + file + ".wav"), 1, pitch, seed++);
      }
    }
    writeSound(root.resolve("maskers/hum/train.wav"), 1, 700, seed++);
    writeSound(root.resolve("maskers/hum/test.wav"), 2, 700, seed++);
    writeSound(root.resolve("maskers/ring/test.wav"), 2, 1900, seed);
    try (InputStream sofa = Kemar.class.getResourceAsStream("kemar.sofa")) {
      Path head = Files.write(root.resolve("head.sofa"), sofa.readAllBytes());
      Room kemar = Room.read(head, RATE, warning -> {});
      writeRoom(
          root.resolve("rooms/front"),
          IntStream.rangeClosed(-18, 18).map(i -> 5 * i),
          degrees -> kemar.at(new Azimuth(degrees)));
      return new Corpus(root, List.of(), Optional.of(head), RATE, warning -> {});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a buzz with some noise, in four bursts a second. */
  static Path writeSound(Path file, int seconds, double pitch, long seed) {
    Random random = new Random(seed);
    float[] samples = new float[seconds * RATE];
    for (int n = 0; n < samples.length; n++) {
      double time = (double) n / RATE;
      double burst = Math.pow(Math.sin(4 * Math.PI * time + seed), 2);
      samples[n] =
          (float) (burst * (0.3 * (pitch * time % 1 - 0.5) + 0.02 * random.nextGaussian()));
    }
    return write(file, new Ears(samples, samples));
  }

  static void writeRoom(Path folder, IntStream degrees, IntFunction<Ears> response) {
    StringBuilder index = new StringBuilder("azimuth,file\n");
    degrees.forEach(
        azimuth -> {
          write(folder.resolve(azimuth + ".wav"), response.apply(azimuth));
          index.append(azimuth).append(',').append(azimuth).append(".wav\n");
        });
    OutputFile.write(
        folder.resolve("index.csv"),
        out -> out.write(index.toString().getBytes(StandardCharsets.UTF_8)));
  }

  static Path write(Path file, Ears ears) {
    file.getParent().toFile().mkdirs();
    Audio.of(ears, RATE).write(file);
    return file;
  }

  static Lineup lineup(String... configs) {
    Configuration first = Configuration.of(Harken.builder());
    Map<String, Configuration> all = new LinkedHashMap<>();
    Stream.of(configs).forEach(config -> all.put(config, first.preset(config)));
    return new Lineup(all, false);
  }

  static Sampling sample(int size) {
    return new Sampling(OptionalInt.of(size), false, 1, OptionalDouble.empty());
  }

  static List<Findings> run(Corpus corpus, Lineup lineup, int size, Condition... conditions) {
    Consumer<String> lacking =
        message -> {
          throw new AssertionError(message);
        };
    return new Experiment(corpus, lineup, List.of(conditions), sample(size), lacking).run(() -> {});
  }

  /** Returns a figure of the pooled table. */
  static double score(Findings findings, String row, String system, Measure measure) {
    List<ScoreTable> tables = findings.tables();
    return tables.get(tables.size() - 1).estimate(row, "", system, measure).orElseThrow().value();
  }
}
