package org.harken.lab.enrol;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.harken.api.HarkenException;
import org.harken.io.audio.ChannelChoice;
import org.harken.io.audio.Clip;

/** Reads the recordings that a source is enrolled from. */
public final class Takes {
  private static final int ENOUGH_SECONDS = 10;

  private Takes() {}

  /** Returns a file with no DC offset, as one dry channel unless it holds two different ones. */
  public static Clip read(
      Path file, Optional<ChannelChoice> ears, int rate, Consumer<String> warnings) {
    Clip clip = Clip.read(file, rate, warnings);
    float[][] channels = ears.map(choice -> chosen(file, clip, choice)).orElse(clip.channels());
    if (channels.length > 2) {
      throw new HarkenException(
          file + " has " + channels.length + " channels; name the two ears with --channels L,R");
    }
    if (clip.originalRate() < rate) {
      warnings.accept(
          file
              + " has a rate of "
              + clip.originalRate()
              + " Hz, so the model will expect nothing in the top bands");
    }
    Arrays.stream(channels).forEach(Takes::removeMean);
    boolean dry = channels.length == 1 || Arrays.equals(channels[0], channels[1]);
    return new Clip(Arrays.copyOf(channels, dry ? 1 : 2), clip.originalRate());
  }

  private static float[][] chosen(Path file, Clip clip, ChannelChoice choice) {
    float[][] all = clip.channels();
    int highest = Math.max(choice.left(), choice.right());
    if (highest > all.length) {
      throw new HarkenException(file + " has no channel " + highest + "; it has " + all.length);
    }
    return new float[][] {all[choice.left() - 1], all[choice.right() - 1]};
  }

  private static void removeMean(float[] samples) {
    float mean =
        (float) IntStream.range(0, samples.length).mapToDouble(n -> samples[n]).average().orElse(0);
    for (int n = 0; n < samples.length; n++) {
      samples[n] -= mean;
    }
  }

  /** Warns if the recordings of a source, at some rate, are too few to stand for it. */
  public static void warnIfShort(
      String name, List<Clip> takes, int rate, Consumer<String> warnings) {
    double seconds = takes.stream().mapToDouble(take -> take.channels()[0].length).sum() / rate;
    if (seconds < ENOUGH_SECONDS) {
      warnings.accept(
          String.format(
              Locale.ROOT,
              "%s lasts only %.1f s; a model from under %s s may miss the source",
              name,
              Math.floor(10 * seconds) / 10,
              ENOUGH_SECONDS));
    }
  }
}
