package org.harken.io.audio;

import java.io.IOException;

/**
 * One decoded FLAC frame (RFC 9639, section 9).
 *
 * @param number of the frame, or of its first sample if frames vary in length
 * @param samples indexed [channel][time]
 */
record FlacFrame(long number, long[][] samples) {
  private static final int SYNC = 0x7ffc;
  private static final int LEFT_SIDE = 8;
  private static final int SIDE_RIGHT = 9;
  private static final int MID_SIDE = 10;

  /** By code. The first stands for the stream's own, and the fourth is reserved. */
  private static final int[] DEPTHS = {0, 8, 12, -1, 16, 20, 24, 32};

  /** By code. The first stands for the stream's own, and higher codes are spelt out. */
  private static final int[] RATES = {
    0, 88200, 176400, 192000, 8000, 16000, 22050, 24000, 32000, 44100, 48000, 96000
  };

  static FlacFrame read(FlacBits bits, FlacStreamInfo stream) throws IOException {
    bits.startFrame();
    if (bits.field(16) >> 1 != SYNC) {
      throw bits.damaged("a frame is missing");
    }
    int lengthCode = bits.field(4);
    int rateCode = bits.field(4);
    int channelCode = bits.field(4);
    int depth = DEPTHS[bits.field(4) >> 1];
    long number = readNumber(bits);
    int length = readLength(bits, lengthCode);
    int rate = readRate(bits, rateCode);
    if (!bits.headerIsIntact()) {
      throw bits.damaged("a checksum fails");
    }
    int channels = channelCode < LEFT_SIDE ? channelCode + 1 : 2;
    if (channelCode > MID_SIDE
        || channels != stream.channels()
        || (depth != 0 && depth != stream.depth())
        || (rate != 0 && rate != stream.rate())) {
      throw bits.unsupported("its rate, depth or channels change");
    }
    int side = channelCode < LEFT_SIDE ? -1 : channelCode == SIDE_RIGHT ? 0 : 1;
    long[][] samples = new long[channels][];
    for (int channel = 0; channel < channels; channel++) {
      samples[channel] =
          FlacSubframe.read(bits, length, stream.depth() + (channel == side ? 1 : 0));
    }
    if (!bits.frameIsIntact()) {
      throw bits.damaged("a checksum fails");
    }
    if (side >= 0) {
      restoreLeftAndRight(channelCode, samples[0], samples[1]);
    }
    return new FlacFrame(number, samples);
  }

  int length() {
    return samples[0].length;
  }

  boolean follows(FlacFrame earlier) {
    return number == earlier.number + 1 || number == earlier.number + earlier.length();
  }

  /** Reads a number that is coded in the manner of UTF-8. */
  private static long readNumber(FlacBits bits) throws IOException {
    int first = bits.field(8);
    int leadingOnes = Integer.numberOfLeadingZeros(~first << 24);
    long number = first & (0x7f >> leadingOnes);
    for (int i = 1; i < Math.min(leadingOnes, 7); i++) {
      number = number << 6 | (bits.field(8) & 0x3f);
    }
    return number;
  }

  private static int readLength(FlacBits bits, int code) throws IOException {
    return switch (code) {
      case 0 -> throw bits.damaged("a frame has no length");
      case 1 -> 192;
      case 2, 3, 4, 5 -> 144 << code;
      case 6 -> bits.field(8) + 1;
      case 7 -> bits.field(16) + 1;
      default -> 1 << code;
    };
  }

  private static int readRate(FlacBits bits, int code) throws IOException {
    return switch (code) {
      case 12 -> bits.field(8) * 1000;
      case 13 -> bits.field(16);
      case 14 -> bits.field(16) * 10;
      case 15 -> throw bits.damaged("a frame has no sample rate");
      default -> RATES[code];
    };
  }

  private static void restoreLeftAndRight(int channelCode, long[] first, long[] second) {
    for (int i = 0; i < first.length; i++) {
      switch (channelCode) {
        case LEFT_SIDE -> second[i] = first[i] - second[i];
        case SIDE_RIGHT -> first[i] += second[i];
        default -> {
          // The mid channel lost its lowest bit, which equals that of the side.
          long sum = first[i] << 1 | (second[i] & 1);
          first[i] = (sum + second[i]) >> 1;
          second[i] = (sum - second[i]) >> 1;
        }
      }
    }
  }
}
