package org.harken.lab.report;

import java.util.function.DoubleUnaryOperator;

/** Colours for values from 0 to 1. Each grows steadily lighter or darker, so grey print works. */
enum Palette {
  /** Night blue through teal to cream. */
  COOL(0x0b1226, 0x1b3560, 0x1f6f8b, 0x5cb5b0, 0xeaf6e4),
  /** Night blue through the target's orange to cream. */
  WARM(0x0b1226, 0x5a2150, 0xc8452d, 0xf79a3e, 0xfff3cf);

  @SuppressWarnings("ImmutableEnumChecker")
  private final int[] stops;

  Palette(int... stops) {
    this.stops = stops;
  }

  /** Returns the style of a person, by their number from 1. The page has eight. */
  static String personClass(int number) {
    return "p" + Math.floorMod(number - 1, 8);
  }

  int colour(double value) {
    double place = Math.max(0, Math.min(1, value)) * (stops.length - 1);
    int below = Math.min((int) place, stops.length - 2);
    return blend(stops[below], stops[below + 1], place - below);
  }

  /** Colours values that are indexed [column][row]. */
  int[][] colours(float[][] values, DoubleUnaryOperator toShare) {
    int[][] colours = new int[values.length][values[0].length];
    for (int column = 0; column < values.length; column++) {
      for (int row = 0; row < values[column].length; row++) {
        colours[column][row] = colour(toShare.applyAsDouble(values[column][row]));
      }
    }
    return colours;
  }

  static int blend(int from, int to, double share) {
    int blended = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      blended |=
          (int) Math.round((from >> shift & 0xff) * (1 - share) + (to >> shift & 0xff) * share)
              << shift;
    }
    return blended;
  }
}
