package org.harken.lab.simulate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harken.acoustics.Head;
import org.harken.acoustics.Kemar;
import org.harken.acoustics.Mix;
import org.harken.api.Azimuth;
import org.harken.api.HarkenException;
import org.harken.io.Messages;
import org.harken.io.audio.AudioFiles;
import org.harken.io.audio.Clip;

/**
 * What scenes are made from.
 *
 * @param heads each is drawn equally often
 * @param talkers dry speech, one recording for each talker
 * @param sounds dry recordings of anything else; there may be none
 */
public record Material(List<Head> heads, List<float[]> talkers, List<float[]> sounds) {
  private static final int HELD_OUT_EVERY = 10;

  /** Reads heads, and audio files or folders of them. With no head it has the bundled one. */
  public static Material read(
      List<Path> heads, List<Path> speech, List<Path> sounds, int rate, Consumer<String> warnings) {
    Function<Path, Head> head = file -> Head.read(file, rate, warnings);
    Function<Path, float[]> dry = file -> dry(file, rate, warnings);
    return new Material(
        heads.isEmpty() ? List.of(Kemar.head(rate)) : eachOnce(heads, head),
        eachOnce(AudioFiles.expand(speech), dry),
        eachOnce(AudioFiles.expand(sounds), dry));
  }

  /** Returns the heads that some paths name. A folder with no index.csv holds SOFA files. */
  public static List<Path> headsIn(List<Path> paths) {
    List<Path> heads = new ArrayList<>();
    for (Path path : paths) {
      List<Path> inside =
          Files.isDirectory(path) && !Files.exists(path.resolve("index.csv"))
              ? sofaFiles(path)
              : List.of();
      heads.addAll(inside.isEmpty() ? List.of(path) : inside);
    }
    return heads;
  }

  private static List<Path> sofaFiles(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".sofa"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw Messages.cannotRead(folder, e);
    }
  }

  private static <T> List<T> eachOnce(List<Path> files, Function<Path, T> reader) {
    Map<Path, T> read = new ConcurrentHashMap<>();
    return files.parallelStream()
        .map(file -> read.computeIfAbsent(file.normalize(), key -> reader.apply(file)))
        .toList();
  }

  private static float[] dry(Path file, int rate, Consumer<String> warnings) {
    float[] samples = Clip.read(file, rate, warnings).channels()[0];
    if (Mix.rms(samples) == 0) {
      throw new HarkenException(file + " is silent; take it out of the training material");
    }
    return Mix.atLevel(withoutDeadAir(samples, rate / 10), 0);
  }

  /** Shortens runs of zeros, such as a clip's padding, so that no excerpt holds nothing else. */
  static float[] withoutDeadAir(float[] samples, int longest) {
    float[] kept = new float[samples.length];
    int count = 0;
    int zeros = 0;
    for (float sample : samples) {
      zeros = sample == 0 ? zeros + 1 : 0;
      if (zeros <= longest) {
        kept[count++] = sample;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  /** Returns the material without what is held out. */
  public Material forTraining() {
    return part(false);
  }

  /**
   * Returns the material with only every tenth head, talker and sound, if it has enough of them.
   */
  public Material heldOut() {
    return part(true);
  }

  private Material part(boolean heldOut) {
    int tenth = HELD_OUT_EVERY - 1;
    return new Material(
        part(heads, tenth, heldOut), part(talkers, 1, heldOut), part(sounds, tenth, heldOut));
  }

  /** What is named twice is wanted in the training, and is never held out. */
  private static <T> List<T> part(List<T> all, int first, boolean heldOut) {
    List<T> single = all.stream().filter(one -> Collections.frequency(all, one) == 1).toList();
    List<T> held =
        IntStream.iterate(first, i -> i < single.size(), i -> i + HELD_OUT_EVERY)
            .mapToObj(single::get)
            .toList();
    return held.isEmpty()
        ? all
        : all.stream().filter(one -> held.contains(one) == heldOut).toList();
  }

  /** Returns a text that differs, all but surely, for other material. */
  public String fingerprint() {
    Stream<float[]> responses =
        heads.stream().map(head -> head.response(new Azimuth(30), 0).left());
    Stream<float[]> all = Stream.of(responses, talkers.stream(), sounds.stream()).flatMap(s -> s);
    return Integer.toHexString(Arrays.deepHashCode(all.toArray()));
  }

  int rate() {
    return heads.get(0).rate();
  }
}
