package org.harken.io.audio;

import java.util.Optional;
import org.harken.api.Ears;
import org.harken.api.HarkenException;
import org.jspecify.annotations.Nullable;

/** Ears from two channels of one recording. */
record ChosenChannels(AudioInput input, ChannelChoice choice) implements EarSource {
  /** Takes the chosen channels, or both of a stereo recording. */
  static ChosenChannels of(AudioInput input, @Nullable ChannelChoice choice) {
    return new ChosenChannels(input, checked(input.name(), input.channels(), choice));
  }

  static ChannelChoice checked(String name, int channels, @Nullable ChannelChoice choice) {
    if (channels == 1) {
      throw new HarkenException(
          name
              + " has 1 channel; Harken needs both ears. For two mono files use --left and --right.");
    }
    if (choice == null && channels > 2) {
      throw new HarkenException(
          "%s has %s channels; say which are the left and right ears, as in --channels 1,2%s"
              .formatted(
                  name,
                  channels,
                  mayBeAmbisonic(channels)
                      ? ". If it is Ambisonics, none is an ear: render it to two ears first"
                      : ""));
    }
    if (choice != null && Math.max(choice.left(), choice.right()) > channels) {
      throw new HarkenException(
          "%s has no channel %s; give --channels two from 1 to %s"
              .formatted(name, Math.max(choice.left(), choice.right()), channels));
    }
    return choice == null ? new ChannelChoice(1, 2) : choice;
  }

  @Override
  public Optional<Ears> next() {
    return input.next().map(block -> new Ears(block[choice.left() - 1], block[choice.right() - 1]));
  }

  @Override
  public long skipGap() {
    long gap = input.gap();
    input.skip(gap);
    return gap;
  }

  @Override
  public boolean isCutShort() {
    return input.isCutShort();
  }

  @Override
  public void close() {
    input.close();
  }

  /** Ambisonics of order n has (n + 1)² channels. */
  private static boolean mayBeAmbisonic(int channels) {
    return Math.sqrt(channels) % 1 == 0;
  }
}
