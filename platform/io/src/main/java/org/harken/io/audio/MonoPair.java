package org.harken.io.audio;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.harken.api.Ears;
import org.harken.api.HarkenException;

/** Ears from two mono recordings, for as long as both last. */
final class MonoPair implements EarSource {
  private final AudioInput left;
  private final AudioInput right;
  private final Consumer<String> warnings;
  private float[] leftWaiting = {};
  private float[] rightWaiting = {};

  MonoPair(AudioInput left, AudioInput right, Consumer<String> warnings) {
    for (AudioInput ear : List.of(left, right)) {
      if (ear.channels() != 1) {
        throw new HarkenException(
            "%s has %s channels; --left and --right take mono files. Use --channels to choose two."
                .formatted(ear.name(), ear.channels()));
      }
    }
    if (left.rate() != right.rate()) {
      throw new HarkenException(
          "%s is at %s Hz and %s at %s Hz; give the two ears of one recording"
              .formatted(left.name(), left.rate(), right.name(), right.rate()));
    }
    this.left = left;
    this.right = right;
    this.warnings = warnings;
  }

  @Override
  public Optional<Ears> next() {
    leftWaiting = refilled(leftWaiting, left);
    rightWaiting = refilled(rightWaiting, right);
    int length = Math.min(leftWaiting.length, rightWaiting.length);
    if (length == 0) {
      if (leftWaiting.length != rightWaiting.length) {
        warnings.accept(
            "%s and %s differ in length, so they may not be aligned; the longer is cut to fit"
                .formatted(left.name(), right.name()));
      }
      return Optional.empty();
    }
    Ears ears = new Ears(Arrays.copyOf(leftWaiting, length), Arrays.copyOf(rightWaiting, length));
    leftWaiting = Arrays.copyOfRange(leftWaiting, length, leftWaiting.length);
    rightWaiting = Arrays.copyOfRange(rightWaiting, length, rightWaiting.length);
    return Optional.of(ears);
  }

  @Override
  public long skipGap() {
    // An ear with a gap to come has only silence waiting, so that may stay where it is.
    long gap = Math.min(left.gap(), right.gap());
    left.skip(gap);
    right.skip(gap);
    return gap;
  }

  @Override
  public boolean isCutShort() {
    return left.isCutShort() || right.isCutShort();
  }

  @Override
  public void close() {
    try (left) {
      right.close();
    }
  }

  private static float[] refilled(float[] waiting, AudioInput input) {
    return waiting.length > 0 ? waiting : input.next().map(block -> block[0]).orElse(waiting);
  }
}
