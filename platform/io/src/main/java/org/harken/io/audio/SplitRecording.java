package org.harken.io.audio;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.harken.api.Ears;
import org.harken.api.HarkenException;

/** Ears from a recording that a recorder has split into files. One of them is open at a time. */
final class SplitRecording implements EarSource {
  private final Iterator<Supplier<AudioInput>> later;
  private final AudioInput first;
  private ChosenChannels part;
  private boolean cutShort;

  /** Takes over the first part, which is open. */
  SplitRecording(ChosenChannels first, List<Supplier<AudioInput>> later) {
    this.first = first.input();
    this.later = later.iterator();
    part = first;
  }

  /** Refuses a part that can't go on from the first. */
  void requireAlike(AudioInput other) {
    if (other.rate() != first.rate() || other.channels() != first.channels()) {
      throw new HarkenException(
          "%s has %s, and %s has %s; only the parts of one recording can be joined"
              .formatted(first.name(), form(first), other.name(), form(other)));
    }
  }

  private static String form(AudioInput input) {
    return "%s channel%s at %s Hz"
        .formatted(input.channels(), input.channels() == 1 ? "" : "s", input.rate());
  }

  @Override
  public Optional<Ears> next() {
    Optional<Ears> block = part.next();
    while (block.isEmpty() && later.hasNext()) {
      cutShort |= part.isCutShort();
      part.close();
      part = new ChosenChannels(later.next().get(), part.choice());
      requireAlike(part.input());
      block = part.next();
    }
    return block;
  }

  @Override
  public long skipGap() {
    return part.skipGap();
  }

  @Override
  public boolean isCutShort() {
    return cutShort || part.isCutShort();
  }

  @Override
  public void close() {
    part.close();
  }
}
