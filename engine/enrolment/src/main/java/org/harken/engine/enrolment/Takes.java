package org.harken.engine.enrolment;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.harken.acoustics.Mix;
import org.harken.api.HarkenException;
import org.harken.io.audio.ChannelChoice;
import org.harken.io.audio.Clip;

/** Checks the recordings that a source is enrolled from. */
public final class Takes {
  private static final int ENOUGH_SECONDS = 10;

  /** No head makes one ear this much quieter over all frequencies. */
  private static final double DEAD_DECIBELS = -30;

  /** Speech that stands out less from its pauses is mostly noise, ringing or other voices. */
  private static final double LEAST_CONTRAST_DECIBELS = 12;

  private static final double HEAVY_CLIPPING = 0.02;

  private Takes() {}

  /** Returns a take with no DC offset, as one dry channel unless it holds two different ones. */
  public static Clip cleaned(
      String name, Clip clip, Optional<ChannelChoice> ears, int rate, Consumer<String> warnings) {
    float[][] channels = ears.map(choice -> chosen(name, clip, choice)).orElse(clip.channels());
    if (channels.length > 2) {
      throw new HarkenException(
          name + " has " + channels.length + " channels; name the two ears with --channels L,R");
    }
    if (clip.originalRate() < rate) {
      warnings.accept(
          name
              + " has a rate of "
              + clip.originalRate()
              + " Hz, so the model will expect nothing in the top bands");
    }
    if (Arrays.stream(channels).anyMatch(Takes::isClipped)) {
      warnings.accept(
          name
              + " is heavily clipped, so the model will expect that distortion; record at a lower gain");
    }
    Arrays.stream(channels).forEach(Takes::removeMean);
    return new Clip(liveChannels(name, channels, warnings), clip.originalRate());
  }

  private static float[][] liveChannels(
      String name, float[][] channels, Consumer<String> warnings) {
    if (channels.length == 1 || Arrays.equals(channels[0], channels[1])) {
      return new float[][] {channels[0]};
    }
    int louder = Mix.rms(channels[0]) > Mix.rms(channels[1]) ? 0 : 1;
    if (Mix.rms(channels[1 - louder]) >= Mix.gain(DEAD_DECIBELS) * Mix.rms(channels[louder])) {
      return channels;
    }
    warnings.accept(
        "%s has a dead %s channel, so only the other is enrolled"
            .formatted(name, louder == 0 ? "right" : "left"));
    return new float[][] {channels[louder]};
  }

  private static float[][] chosen(String name, Clip clip, ChannelChoice choice) {
    float[][] all = clip.channels();
    int highest = Math.max(choice.left(), choice.right());
    if (highest > all.length) {
      throw new HarkenException(name + " has no channel " + highest + "; it has " + all.length);
    }
    return new float[][] {all[choice.left() - 1], all[choice.right() - 1]};
  }

  /** Resampling leaves a clipped stretch near full scale, though no longer flat. */
  private static boolean isClipped(float[] samples) {
    long atFullScale =
        IntStream.range(0, samples.length)
            .filter(n -> Math.abs(Math.abs(samples[n]) - 1) < 0.03)
            .count();
    return atFullScale > HEAVY_CLIPPING * samples.length;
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

  /** Warns if a take of one talker, at some rate, hardly rises above its background. */
  public static void warnIfDrowned(String name, Clip take, int rate, Consumer<String> warnings) {
    float[] samples = take.channels()[0];
    int size = rate / 25;
    double[] levels =
        IntStream.range(0, samples.length / size)
            .mapToDouble(i -> Mix.rms(Arrays.copyOfRange(samples, i * size, (i + 1) * size)))
            .sorted()
            .toArray();
    if (levels.length == 0) {
      return;
    }
    double contrast = 20 * Math.log10(levels[levels.length * 19 / 20] / levels[levels.length / 20]);
    if (contrast < LEAST_CONTRAST_DECIBELS) {
      warnings.accept(
          "in %s the voice is only %s dB above its pauses, so the model may miss it; record nearer, or somewhere quieter"
              .formatted(name, Math.round(contrast)));
    }
  }
}
