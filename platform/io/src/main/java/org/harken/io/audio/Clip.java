package org.harken.io.audio;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.harken.api.Ears;
import org.harken.api.HarkenException;
import org.harken.io.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A whole recording in memory, of at most {@link Limits#SAMPLES_IN_MEMORY} samples.
 *
 * @param channels indexed [channel][time]
 * @param originalRate the file's own rate in Hz
 */
public record Clip(float[][] channels, int originalRate) {
  /** Reads a file and resamples it to {@code rate}. */
  public static Clip read(Path file, int rate, Consumer<String> warnings) {
    try (AudioInput input = AudioInput.open(file, warnings)) {
      return collect(input, rate);
    }
  }

  /** Reads a file at its own rate. */
  public static Clip read(Path file, Consumer<String> warnings) {
    try (AudioInput input = AudioInput.open(file, warnings)) {
      return collect(input, input.rate());
    }
  }

  /** Returns the chosen channels as ears; with no choice it must have two. */
  public Ears ears(String name, @Nullable ChannelChoice choice) {
    ChannelChoice ears = ChosenChannels.checked(name, channels.length, choice);
    return new Ears(channels[ears.left() - 1], channels[ears.right() - 1]);
  }

  private static Clip collect(AudioInput input, int rate) {
    List<Channel> channels = new ArrayList<>();
    for (int i = 0; i < input.channels(); i++) {
      channels.add(new Channel(Resampler.amidSilence(input.rate(), rate), new ArrayList<>()));
    }
    double mostSeconds = (double) Limits.SAMPLES_IN_MEMORY / channels.size() / rate;
    double seconds = 0;
    for (Optional<float[][]> next = input.next(); next.isPresent(); next = input.next()) {
      float[][] block = next.get();
      seconds += (double) block[0].length / input.rate();
      if (seconds > mostSeconds) {
        throw new HarkenException(
            "%s is too long to hold in memory; cut it into files of at most %s s"
                .formatted(input.name(), (int) mostSeconds));
      }
      for (int i = 0; i < block.length; i++) {
        channels.get(i).add(block[i]);
      }
    }
    return new Clip(channels.stream().map(Channel::finish).toArray(float[][]::new), input.rate());
  }

  private record Channel(Resampler resampler, List<float[]> blocks) {
    void add(float[] block) {
      blocks.add(resampler.process(block));
    }

    float[] finish() {
      blocks.add(resampler.finish());
      return Resampler.joined(blocks);
    }
  }
}
