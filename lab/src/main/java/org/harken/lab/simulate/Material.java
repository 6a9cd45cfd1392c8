package org.harken.lab.simulate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harken.api.Azimuth;
import org.harken.api.HarkenException;
import org.harken.io.audio.AudioFiles;
import org.harken.io.audio.Clip;
import org.harken.io.room.Room;
import org.harken.lab.scene.Mix;

/**
 * What scenes are made from.
 *
 * @param heads each is drawn equally often
 * @param talkers dry speech, one recording for each talker
 * @param sounds dry recordings of anything else; there may be none
 */
public record Material(List<Head> heads, List<float[]> talkers, List<float[]> sounds) {
  private static final int HELD_OUT_EVERY = 10;

  /** Reads heads, and audio files or folders of them. */
  public static Material read(
      List<Path> heads, List<Path> speech, List<Path> sounds, int rate, Consumer<String> warnings) {
    Map<Path, Head> read = new HashMap<>();
    for (Path file : heads) {
      read.computeIfAbsent(file, f -> head(f, rate, warnings));
    }
    return new Material(
        heads.stream().map(read::get).toList(),
        dry(speech, rate, warnings),
        dry(sounds, rate, warnings));
  }

  private static Head head(Path file, int rate, Consumer<String> warnings) {
    Head head = new Head(Room.read(file, Head.OVERSAMPLING * rate, warnings), rate);
    if (!head.gaps().isEmpty()) {
      warnings.accept(
          "%s has no response at %s degrees, so it teaches nothing of a target there"
              .formatted(
                  file,
                  head.gaps().stream().map(at -> Math.round(at.degrees())).sorted().toList()));
    }
    return head;
  }

  private static List<float[]> dry(List<Path> paths, int rate, Consumer<String> warnings) {
    List<float[]> recordings = new ArrayList<>();
    for (Path file : AudioFiles.expand(paths)) {
      float[] samples = Clip.read(file, rate, warnings).channels()[0];
      if (Mix.rms(samples) == 0) {
        throw new HarkenException(file + " is silent; take it out of the training material");
      }
      recordings.add(Mix.atLevel(withoutDeadAir(samples, rate / 10), 0));
    }
    return recordings;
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

  /** Returns the material without the held-out talkers. */
  public Material forTraining() {
    return withTalkers(false);
  }

  /** Returns the material with only every tenth talker, or with the only one there is. */
  public Material heldOut() {
    return withTalkers(true);
  }

  private Material withTalkers(boolean heldOut) {
    List<float[]> chosen =
        IntStream.range(0, talkers.size())
            .filter(i -> talkers.size() == 1 || (i % HELD_OUT_EVERY == 1) == heldOut)
            .mapToObj(talkers::get)
            .toList();
    return new Material(heads, chosen, sounds);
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
