package org.harken.lab.render;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.harken.acoustics.Mix;
import org.harken.api.Ears;
import org.harken.api.HarkenException;
import org.harken.io.audio.WavWriter;

/** Renders a user's sources into one two-ear file. */
public final class Mixdown {
  private static final double LARGEST_SIXTEEN_BIT = Short.MAX_VALUE / 32768.0;

  /**
   * One source of a scene.
   *
   * @param name for messages
   * @param channels gives its dry samples at a rate
   * @param course gives its course from its length in seconds
   * @param decibels its level above the standard one
   */
  public record Source(
      String name,
      IntFunction<float[][]> channels,
      DoubleFunction<Course> course,
      double decibels) {}

  private Mixdown() {}

  /** Returns the sources, which all start at once, as a head on some course hears them. */
  public static Ears of(
      List<Source> sources, Renderer renderer, Course head, Consumer<String> warnings) {
    List<Ears> parts = new ArrayList<>();
    for (Source source : sources) {
      float[] dry =
          Mix.atLevel(
              DrySound.of(source.name(), source.channels().apply(renderer.rate()), warnings),
              source.decibels());
      Course course = source.course().apply((double) dry.length / renderer.rate());
      try {
        parts.add(renderer.play(dry, course.seenFrom(head)));
      } catch (HarkenException e) {
        throw new HarkenException(source.name() + " can't be placed: " + e.getMessage(), e);
      }
    }
    parts.sort(Comparator.comparingInt(Ears::length).reversed());
    return Mix.sum(parts);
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
    Ears fitted = Mix.scaled(scene, gain);
    try (WavWriter writer = WavWriter.sixteenBit(file, rate)) {
      writer.append(fitted);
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
