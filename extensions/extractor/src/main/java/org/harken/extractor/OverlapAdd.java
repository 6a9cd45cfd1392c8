package org.harken.extractor;

import org.harken.api.Ears;
import org.harken.numerics.Kernels;

/** Changes one stream frame by frame, as its samples come. */
final class OverlapAdd {
  /** A change to the frame that ends with so many samples of the stream. */
  interface Change {
    Spectra of(Spectra heard, long end);
  }

  private final Framing framing;

  /** The frame that is being filled. */
  private Ears input;

  /** The sum of the frames so far. Its first hop is complete, and is being handed out. */
  private Ears output;

  private long samples;

  OverlapAdd(Framing framing) {
    this.framing = framing;
    input = Ears.silence(framing.length());
    output = Ears.silence(framing.delay());
  }

  /** Returns as many samples as it takes, late by the framing's delay. */
  Ears process(Ears block, Change change) {
    Ears result = Ears.silence(block.length());
    for (int from = 0; from < block.length(); ) {
      int filled = (int) (samples % framing.hop);
      int count = Math.min(framing.hop - filled, block.length() - from);
      copy(block, from, input, framing.length() - framing.hop + filled, count);
      copy(output, filled, result, from, count);
      from += count;
      samples += count;
      if (samples % framing.hop == 0) {
        Ears more = framing.synthesise(change.of(framing.analyse(input), samples));
        input = input.slice(framing.hop, framing.hop + input.length());
        output = output.slice(framing.hop, framing.hop + output.length());
        Kernels.rows().addScaled(1, more.left(), output.left());
        Kernels.rows().addScaled(1, more.right(), output.right());
      }
    }
    return result;
  }

  private static void copy(Ears from, int at, Ears to, int into, int count) {
    System.arraycopy(from.left(), at, to.left(), into, count);
    System.arraycopy(from.right(), at, to.right(), into, count);
  }
}
