package org.harken;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.harken.api.Ears;
import org.harken.api.HarkenException;
import org.harken.io.Limits;
import org.harken.io.audio.Clip;
import org.harken.io.audio.Resampler;
import org.harken.io.audio.WavWriter;

/** A whole recording in memory, of any number of channels. Its arrays are shared, not copied. */
public final class Audio {
  private final float[][] channels;
  private final int sampleRate;
  private final String name;

  private Audio(float[][] channels, int sampleRate, String name) {
    this.channels = channels;
    this.sampleRate = Limits.requireRate(sampleRate, name);
    this.name = name;
  }

  /**
   * Reads a file of any format that the commands can, at its own rate. It may hold 20 million
   * samples in all; {@link Harken#locate(Path)} and a {@link Locator} take any length.
   */
  public static Audio read(Path file) {
    return read(file, warning -> {});
  }

  /** Reads a file, and tells a receiver of its faults, such as a missing end. */
  public static Audio read(Path file, Consumer<String> warnings) {
    Clip clip = Clip.read(file, warnings);
    return new Audio(clip.channels(), clip.originalRate(), file.toString());
  }

  /** Returns a recording of two ears. */
  public static Audio of(Ears ears, int sampleRate) {
    return new Audio(new float[][] {ears.left(), ears.right()}, sampleRate, "the audio");
  }

  /** Returns a recording of any channels of one length, indexed [channel][time]. */
  public static Audio of(float[][] channels, int sampleRate) {
    if (channels.length == 0
        || Arrays.stream(channels).anyMatch(channel -> channel.length != channels[0].length)) {
      throw new HarkenException("audio needs one channel or more, all of one length");
    }
    return new Audio(channels.clone(), sampleRate, "the audio");
  }

  /** Returns a recording of one microphone, which can be enrolled but shows no direction. */
  public static Audio mono(float[] samples, int sampleRate) {
    return new Audio(new float[][] {samples}, sampleRate, "the audio");
  }

  /** Returns the sample rate in Hz. */
  public int sampleRate() {
    return sampleRate;
  }

  /** Returns the number of channels. */
  public int channels() {
    return channels.length;
  }

  /** Returns the samples of a channel, counted from 0. Full scale is 1. */
  public float[] channel(int index) {
    return channels[index];
  }

  /**
   * Returns the two channels as ears.
   *
   * @throws HarkenException if there are more or fewer
   */
  public Ears ears() {
    if (channels.length != 2) {
      throw new HarkenException(
          "%s has %s channel%s, and two ears are needed"
              .formatted(name, channels.length, channels.length == 1 ? "" : "s"));
    }
    return new Ears(channels[0], channels[1]);
  }

  /** Writes the two ears as a WAV file of 32-bit floats, whole or not at all. */
  public void write(Path file) {
    Ears ears = ears();
    requireSamples();
    try (WavWriter wav = new WavWriter(file, sampleRate)) {
      wav.append(ears);
      wav.commit();
    }
  }

  /** Returns the file that it was read from, or else "the audio". */
  @Override
  public String toString() {
    return name;
  }

  private void requireSamples() {
    for (float[] channel : channels) {
      Limits.requireSamples(channel, 0, name);
    }
  }

  Clip at(int rate) {
    requireSamples();
    return new Clip(
        Arrays.stream(channels)
            .map(channel -> Resampler.resample(channel, sampleRate, rate))
            .toArray(float[][]::new),
        sampleRate);
  }
}
