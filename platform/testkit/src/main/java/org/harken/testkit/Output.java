package org.harken.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;

/** Checks of what a stage gives, which is compared as a list of rows. */
final class Output {
  /** Allows for sums taken in another order. */
  static final double TOLERANCE = 1e-3;

  private Output() {}

  /** Returns the rows of values indexed [frame][band], once their shape is checked. */
  static List<float[]> rows(float[][] values, Scene input) {
    assertEquals(input.window().frames(), values.length, "the number of frames");
    for (float[] frame : values) {
      assertEquals(input.layout().bands(), frame.length, "the number of bands");
    }
    return List.of(values);
  }

  /** Returns the rows of values indexed [frame][band][index], once their shape is checked. */
  static List<float[]> rows(float[][][] values, Scene input, int size) {
    assertEquals(input.window().frames(), values.length, "the number of frames");
    List<float[]> rows = new ArrayList<>();
    for (float[][] frame : values) {
      assertEquals(input.layout().bands(), frame.length, "the number of bands");
      rows.addAll(List.of(frame));
    }
    rows.forEach(bin -> assertEquals(size, bin.length, "the number of values in a bin"));
    return rows;
  }

  static void requireFinite(List<float[]> rows) {
    requireBetween(-Float.MAX_VALUE, Float.MAX_VALUE, rows);
  }

  static void requireBetween(double min, double max, List<float[]> rows) {
    for (float[] row : rows) {
      for (float value : row) {
        assertTrue(value >= min && value <= max, () -> "the plugin gave " + value);
      }
    }
  }

  static void requireSame(List<float[]> expected, List<float[]> found, String circumstance) {
    assertEquals(expected.size(), found.size(), "the amount of output " + circumstance);
    for (int row = 0; row < expected.size(); row++) {
      for (int i = 0; i < expected.get(row).length; i++) {
        float value = expected.get(row)[i];
        assertEquals(
            value,
            found.get(row)[i],
            TOLERANCE * (Math.abs(value) + 0.01),
            () -> "the output " + circumstance);
      }
    }
  }
}
