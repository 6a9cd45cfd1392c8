package org.harken.engine.extract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.harken.api.Ears;
import org.harken.api.Layout;
import org.harken.api.Weights;

/**
 * Applies a target's weights to both ears, at the recording's own rate, by short-time Fourier
 * transform and overlap-add. It is linear, gives both ears the same gains, and returns the input
 * where all weights are 1. It holds only the audio whose weights are still to come.
 */
public final class Extractor {
  /** Each sample lies in so many segments. */
  private static final int OVERLAP = 4;

  private final int rate;
  private final Gains gains;
  private final Consumer<Ears> output;
  private final double[] taper;
  private final int hop;

  /** The sum of the segments so far, from {@link #position} on, indexed [ear][time]. */
  private final double[][] sum;

  /** The input from {@link #position} on. */
  private Ears waiting;

  /** Where the next segment starts in the recording. The first ones start in silence before it. */
  private long position;

  /** Starts a recording, whose weighted samples go to {@code output} in order. */
  public Extractor(Layout layout, int rate, Consumer<Ears> output) {
    this.rate = rate;
    this.output = output;
    // The least power of two that spans a frame.
    int size =
        Integer.highestOneBit(
            Math.max(OVERLAP, (int) ((long) layout.frameLength() * rate / layout.sampleRate())) * 2
                - 1);
    hop = size / OVERLAP;
    // The taper is applied twice, and its overlapping squares sum to 1.
    taper =
        IntStream.range(0, size)
            .mapToDouble(n -> Math.sin(Math.PI * n / size) * Math.sqrt(2.0 / OVERLAP))
            .toArray();
    gains = new Gains(layout, rate, size);
    sum = new double[2][size];
    waiting = Ears.silence(size - hop);
    position = (long) hop - size;
  }

  private Extractor(Extractor other, Consumer<Ears> output) {
    this.output = output;
    rate = other.rate;
    gains = new Gains(other.gains);
    taper = other.taper;
    hop = other.hop;
    sum = new double[][] {other.sum[0].clone(), other.sum[1].clone()};
    waiting = other.waiting;
    position = other.position;
  }

  /** Returns an extractor that goes on from where this one is, to another output. */
  Extractor branch(Consumer<Ears> otherOutput) {
    return new Extractor(this, otherOutput);
  }

  /** Weights a whole recording. Run on a mixture's parts, it shows what is left of each. */
  public static Ears apply(Layout layout, Weights weights, Ears recording, int rate) {
    List<Ears> blocks = new ArrayList<>();
    Extractor extractor = new Extractor(layout, rate, blocks::add);
    extractor.push(recording);
    extractor.weigh(weights);
    extractor.finish();
    return joined(blocks);
  }

  /** Takes the next block of audio. */
  public void push(Ears block) {
    waiting = joined(List.of(waiting, block));
    drain(false);
  }

  /** Takes the weights of the next frames. */
  public void weigh(Weights weights) {
    gains.add(weights);
    drain(false);
  }

  /** Ends the recording. The last frame's weights hold to its end. */
  public void finish() {
    drain(true);
  }

  private void drain(boolean ended) {
    int used = 0;
    while (ended
        ? used < waiting.length()
        : used + taper.length <= waiting.length() && gains.reach(centre())) {
      addSegment(waiting.slice(used, used + taper.length));
      Ears done = new Ears(shiftOut(sum[0]), shiftOut(sum[1]));
      if (position >= 0) {
        output.accept(done.slice(0, Math.min(hop, waiting.length() - used)));
      }
      position += hop;
      used += hop;
    }
    if (used > 0) {
      waiting = waiting.slice(Math.min(used, waiting.length()), waiting.length());
    }
  }

  private double centre() {
    return (position + taper.length / 2.0) / rate;
  }

  /**
   * Gains are real and even, so the ears can share one transform as its real and imaginary part.
   */
  private void addSegment(Ears segment) {
    int size = taper.length;
    double[][] ears = new double[2][size];
    for (int n = 0; n < size; n++) {
      ears[0][n] = taper[n] * segment.left()[n];
      ears[1][n] = taper[n] * segment.right()[n];
    }
    FastFourierTransformer.transformInPlace(ears, DftNormalization.STANDARD, TransformType.FORWARD);
    double[] gain = gains.at(centre());
    for (double[] part : ears) {
      for (int bin = 0; bin < size; bin++) {
        part[bin] *= gain[Math.min(bin, size - bin)];
      }
    }
    FastFourierTransformer.transformInPlace(ears, DftNormalization.STANDARD, TransformType.INVERSE);
    for (int n = 0; n < size; n++) {
      sum[0][n] += taper[n] * ears[0][n];
      sum[1][n] += taper[n] * ears[1][n];
    }
  }

  private float[] shiftOut(double[] samples) {
    float[] first = new float[hop];
    for (int n = 0; n < hop; n++) {
      first[n] = (float) samples[n];
    }
    System.arraycopy(samples, hop, samples, 0, samples.length - hop);
    Arrays.fill(samples, samples.length - hop, samples.length, 0);
    return first;
  }

  private static Ears joined(List<Ears> blocks) {
    Ears whole = Ears.silence(blocks.stream().mapToInt(Ears::length).sum());
    int at = 0;
    for (Ears block : blocks) {
      System.arraycopy(block.left(), 0, whole.left(), at, block.length());
      System.arraycopy(block.right(), 0, whole.right(), at, block.length());
      at += block.length();
    }
    return whole;
  }
}
