package org.harken.cli.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.harken.Localisation;
import org.harken.api.Belief;

/** Draws an answer's distribution in block characters, with the listener's left on the left. */
public final class Histogram {
  private static final int COLUMNS = 73;
  private static final int ROWS = 4;
  private static final String BLOCKS = " ▁▂▃▄▅▆▇█";
  private static final String AXIS =
      "└" + String.join("┴", Collections.nCopies(4, "─".repeat(17))) + "┘";
  private static final String LABELS =
      "behind         left +90°          ahead            right -90°       behind";

  private Histogram() {}

  public static List<String> of(Localisation answer) {
    double[] heights = heights(answer.belief());
    int found = answer.azimuth().map(azimuth -> Screen.column(azimuth, COLUMNS)).orElse(-COLUMNS);
    List<String> lines = new ArrayList<>();
    for (int row = ROWS - 1; row >= 0; row--) {
      StringBuilder line = new StringBuilder("  ");
      for (int column = 0; column < COLUMNS; column++) {
        int eighths = (int) Math.round(8 * Math.max(0, Math.min(1, heights[column] * ROWS - row)));
        String block = BLOCKS.substring(eighths, eighths + 1);
        line.append(Math.abs(column - found) <= 1 ? Screen.bright(block) : block);
      }
      lines.add(line.toString().stripTrailing());
    }
    lines.add("  " + Screen.faint(AXIS));
    lines.add("  " + Screen.faint(LABELS));
    return lines;
  }

  /** Heights go with the root of the probability, so that a second source shows. */
  private static double[] heights(Belief belief) {
    double[] heights = new double[COLUMNS];
    double top = Arrays.stream(belief.probabilities()).max().orElseThrow();
    for (int i = 0; i < belief.probabilities().length; i++) {
      int column = Screen.column(belief.grid().azimuth(i), COLUMNS);
      heights[column] =
          Math.max(heights[column], belief.presence() * Math.sqrt(belief.probabilities()[i] / top));
    }
    heights[COLUMNS - 1] = Math.max(heights[COLUMNS - 1], heights[0]);
    return heights;
  }
}
