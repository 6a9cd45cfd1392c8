package org.harken.lab.render;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.harken.acoustics.Mix;
import org.harken.api.Ears;
import org.harken.api.HarkenException;
import org.harken.io.audio.WavWriter;

/** Renders a user's sources into one two-ear file. */
public final class Mixdown {
  private static final double LARGEST_SIXTEEN_BIT = Short.MAX_VALUE / 32768.0;

  private Mixdown() {}

  /** Returns the sources, which all start at once, as a head on some course hears them. */
  public static Ears of(
      List<Placement> sources, Renderer renderer, Course head, Consumer<String> warnings) {
    List<Ears> parts = new ArrayList<>();
    for (Placement source : sources) {
      float[] dry =
          Mix.atLevel(DrySound.read(source.file(), renderer.rate(), warnings), source.decibels());
      Course course = source.course().apply((double) dry.length / renderer.rate());
      try {
        parts.add(renderer.play(dry, course.seenFrom(head)));
      } catch (HarkenException e) {
        throw new HarkenException(source.file() + " can't be placed: " + e.getMessage(), e);
      }
    }
    parts.sort(Comparator.comparingInt(Ears::length).reversed());
    return Mix.sum(parts);
  }

  /** Writes 32-bit floats, which can't clip. */
  public static void write(Ears scene, int rate, Path file) {
    write(scene, new WavWriter(file, rate));
  }

  /** Writes 16-bit integers. A scene that would clip is turned down as a whole, with a warning. */
  public static void writeSixteenBit(Ears scene, int rate, Path file, Consumer<String> warnings) {
    double gain =
        Math.min(1, LARGEST_SIXTEEN_BIT / Math.max(peak(scene.left()), peak(scene.right())));
    if (gain < 1) {
      warnings.accept(
          String.format(
              Locale.ROOT,
              "%s is turned down by %.1f dB, or it would clip in 16 bits",
              file,
              -20 * Math.log10(gain)));
    }
    Ears fitted = Ears.silence(scene.length());
    Mix.add(scene, gain, fitted, 0);
    write(fitted, WavWriter.sixteenBit(file, rate));
  }

  private static void write(Ears scene, WavWriter writer) {
    try (writer) {
      writer.append(scene);
      writer.commit();
    }
  }

  private static double peak(float[] samples) {
    return IntStream.range(0, samples.length)
        .mapToDouble(n -> Math.abs(samples[n]))
        .max()
        .orElse(0);
  }
}
