package org.harken.io.audio;

import java.io.IOException;
import java.util.Arrays;

/** Decodes one channel of one FLAC frame (RFC 9639, section 9.2). */
final class FlacSubframe {
  private static final int CONSTANT = 0;
  private static final int VERBATIM = 1;
  private static final int FIRST_FIXED = 8;
  private static final int FIRST_LINEAR = 32;
  private static final long[][] FIXED_PREDICTORS = {{}, {1}, {2, -1}, {3, -3, 1}, {4, -6, 4, -1}};

  private FlacSubframe() {}

  /** Returns longs, because the difference of two 32-bit channels has 33 bits. */
  static long[] read(FlacBits bits, int length, int depth) throws IOException {
    int type = bits.field(7);
    long wasted = bits.field(1) == 0 ? 0 : bits.unary() + 1;
    if (wasted >= depth) {
      throw bits.damaged("a frame has samples of no bits");
    }
    int used = depth - (int) wasted;
    long[] samples = new long[length];
    if (type == CONSTANT) {
      Arrays.fill(samples, bits.signed(used));
    } else if (type == VERBATIM) {
      readPlain(bits, samples, 0, length, used);
    } else if (type >= FIRST_FIXED && type < FIRST_FIXED + FIXED_PREDICTORS.length) {
      long[] predictor = FIXED_PREDICTORS[type - FIRST_FIXED];
      readPlain(bits, samples, 0, predictor.length, used);
      readPredicted(bits, samples, predictor, 0);
    } else if (type >= FIRST_LINEAR && type < 2 * FIRST_LINEAR) {
      long[] predictor = new long[type - FIRST_LINEAR + 1];
      readPlain(bits, samples, 0, predictor.length, used);
      int precision = bits.field(4) + 1;
      int shift = bits.field(5);
      readPlain(bits, predictor, 0, predictor.length, precision);
      readPredicted(bits, samples, predictor, shift);
    } else {
      throw bits.damaged("a frame is of no known type");
    }
    for (int i = 0; i < length; i++) {
      samples[i] <<= wasted;
    }
    return samples;
  }

  private static void readPlain(FlacBits bits, long[] into, int from, int to, int width)
      throws IOException {
    if (to > into.length) {
      throw bits.damaged("a frame is shorter than its predictor");
    }
    for (int i = from; i < to; i++) {
      into[i] = bits.signed(width);
    }
  }

  private static void readPredicted(FlacBits bits, long[] samples, long[] predictor, int shift)
      throws IOException {
    readResidual(bits, samples, predictor.length);
    for (int i = predictor.length; i < samples.length; i++) {
      long prediction = 0;
      for (int lag = 0; lag < predictor.length; lag++) {
        prediction += predictor[lag] * samples[i - 1 - lag];
      }
      samples[i] += prediction >> shift;
    }
  }

  private static void readResidual(FlacBits bits, long[] samples, int order) throws IOException {
    int method = bits.field(2);
    int partitions = 1 << bits.field(4);
    int partitionLength = samples.length / partitions;
    if (method > 1 || samples.length % partitions != 0 || partitionLength < order) {
      throw bits.damaged("a frame has an impossible residual");
    }
    int parameterBits = 4 + method;
    int escape = (1 << parameterBits) - 1;
    for (int partition = 0; partition < partitions; partition++) {
      int from = Math.max(order, partition * partitionLength);
      int to = (partition + 1) * partitionLength;
      int rice = bits.field(parameterBits);
      if (rice == escape) {
        readPlain(bits, samples, from, to, bits.field(5));
      } else {
        for (int i = from; i < to; i++) {
          long folded = bits.unary() << rice | bits.unsigned(rice);
          samples[i] = folded >>> 1 ^ -(folded & 1);
        }
      }
    }
  }
}
