package org.harken.lab.render;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.harken.acoustics.Mix;
import org.harken.api.HarkenException;
import org.harken.io.audio.Clip;

/** Reads a recording as one source, before any room or head. */
public final class DrySound {
  private DrySound() {}

  /** Returns a file's samples at some rate. Several channels are summed, with a warning. */
  public static float[] read(Path file, int rate, Consumer<String> warnings) {
    return of(file.toString(), Clip.read(file, rate, warnings).channels(), warnings);
  }

  static float[] of(String name, float[][] channels, Consumer<String> warnings) {
    if (channels.length > 1) {
      warnings.accept(
          name + " has " + channels.length + " channels; they are mixed into one source");
    }
    float[] dry = new float[channels[0].length];
    for (float[] channel : channels) {
      Mix.add(channel, 1, dry, 0);
    }
    if (Mix.rms(dry) == 0) {
      throw new HarkenException(
          name + " is silent and can't be brought to a level; use another recording");
    }
    return dry;
  }
}
