package org.harken.lab.enrol;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.harken.api.HarkenException;
import org.harken.io.audio.Clip;

/** Reads the recordings that a source is enrolled from. */
public final class Takes {
  private Takes() {}

  /** Returns a file with no DC offset, as one dry channel unless it holds two different ones. */
  public static Clip read(Path file, int rate, Consumer<String> warnings) {
    Clip clip = Clip.read(file, rate, warnings);
    float[][] channels = clip.channels();
    if (channels.length > 2) {
      throw new HarkenException(
          file
              + " has "
              + channels.length
              + " channels; enrol from one dry channel or from the two ears");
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
    return dry ? new Clip(new float[][] {channels[0]}, clip.originalRate()) : clip;
  }

  private static void removeMean(float[] samples) {
    float mean =
        (float) IntStream.range(0, samples.length).mapToDouble(n -> samples[n]).average().orElse(0);
    for (int n = 0; n < samples.length; n++) {
      samples[n] -= mean;
    }
  }
}
