package org.harken.io.audio;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;

/** Notices raw samples that were read with another encoding than they have. */
final class RawCheck implements Consumer<float[][]> {
  private static final int SAMPLES = 8000;

  private final Runnable misread;
  private final List<Channel> channels = new ArrayList<>();
  private int count;

  RawCheck(Runnable misread) {
    this.misread = misread;
  }

  @Override
  public void accept(float[][] block) {
    while (channels.size() < block.length) {
      channels.add(new Channel());
    }
    for (int i = 0; i < block[0].length && count < SAMPLES; i++) {
      boolean sounds = false;
      for (int channel = 0; channel < block.length; channel++) {
        channels.get(channel).add(block[channel][i]);
        sounds |= block[channel][i] != 0;
      }
      if (sounds && ++count == SAMPLES && channels.stream().anyMatch(Channel::isNoSound)) {
        misread.run();
      }
    }
  }

  private static final class Channel {
    private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    private double jumps;
    private float previous;

    void add(float sample) {
      values.accept(sample);
      jumps += Math.abs(sample - previous);
      previous = sample;
    }

    /** Low bytes taken for high ones jump all over the scale, and a lost sign is never negative. */
    boolean isNoSound() {
      return jumps > 0.4 * SAMPLES
          || (values.getMin() >= 0 && values.getMin() < 0.02 * values.getMax());
    }
  }
}
