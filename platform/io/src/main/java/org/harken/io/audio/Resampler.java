package org.harken.io.audio;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Changes the sample rate of one channel with no delay: output {@code n} is the input at time
 * {@code n / to}. Any split of the input into blocks gives exactly the same output.
 */
public final class Resampler {
  private final int from;
  private final int to;
  private final boolean holdsEdges;
  private final @Nullable SincFilter filter;

  /** The input from the first sample that the next output needs. */
  private float[] waiting = {};

  /** How far the next output lies past a whole input sample, in units of {@code 1 / to}. */
  private int fraction;

  private boolean started;

  /** Starts a stream. Its first and last samples are held, so that an offset makes no click. */
  public Resampler(int from, int to) {
    this(from, to, true);
  }

  private Resampler(int from, int to, boolean holdsEdges) {
    if (from < 1 || to < 1) {
      throw new IllegalArgumentException("rates must be positive, not " + from + " and " + to);
    }
    this.from = from;
    this.to = to;
    this.holdsEdges = holdsEdges;
    this.filter = from == to ? null : SincFilter.between(from, to);
  }

  /** Resamples a whole sound that has silence before and after it. */
  public static float[] resample(float[] samples, int from, int to) {
    Resampler resampler = amidSilence(from, to);
    return joined(List.of(resampler.process(samples), resampler.finish()));
  }

  static Resampler amidSilence(int from, int to) {
    return new Resampler(from, to, false);
  }

  /** Takes a block, and returns the outputs that it completes. */
  public float[] process(float[] block) {
    if (filter == null || block.length == 0) {
      return block.clone();
    }
    if (!started) {
      waiting = edge(block[0], filter.history());
      started = true;
    }
    float[] input = joined(List.of(waiting, block));
    long starts = Math.max(0, input.length - filter.taps() + 1);
    float[] output =
        new float[Math.toIntExact(Math.max(0, (starts * to - fraction + from - 1) / from))];
    int start = 0;
    for (int i = 0; i < output.length; i++) {
      output[i] = filter.apply(input, start, fraction);
      start += (fraction + from) / to;
      fraction = (fraction + from) % to;
    }
    waiting = Arrays.copyOfRange(input, start, input.length);
    return output;
  }

  /** Ends the stream, and returns the outputs that lie before the end of the input. */
  public float[] finish() {
    if (filter == null || !started) {
      return new float[0];
    }
    float[] rest = process(edge(waiting[waiting.length - 1], filter.taps() / 2));
    started = false;
    fraction = 0;
    return rest;
  }

  private float[] edge(float sample, int length) {
    float[] edge = new float[length];
    Arrays.fill(edge, holdsEdges ? sample : 0);
    return edge;
  }

  public static float[] joined(List<float[]> blocks) {
    int length = 0;
    for (float[] block : blocks) {
      length += block.length;
    }
    FloatBuffer whole = FloatBuffer.allocate(length);
    for (float[] block : blocks) {
      whole.put(block);
    }
    return whole.array();
  }
}
