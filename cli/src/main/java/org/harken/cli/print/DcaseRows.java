package org.harken.cli.print;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import org.harken.api.Azimuth;

/**
 * The rows of DCASE's localisation task: frame, class, source, and then the direction.
 *
 * @param cartesian whether that is x, y and z, as its scorers read predictions, or two angles
 */
record DcaseRows(PrintWriter out, boolean cartesian) implements StepOutput {
  private static final int FRAMES_PER_SECOND = 10;

  @Override
  public void accept(List<Line> step) {
    for (Line line : step) {
      // Frames count from 0, and an answer's time is its frame's end.
      long frame = Math.round(line.answer().time() * FRAMES_PER_SECOND) - 1;
      line.answer()
          .azimuth()
          .ifPresent(
              azimuth ->
                  out.println(
                      frame
                          + ","
                          + line.target()
                          + ","
                          + line.source().orElse(0)
                          + ","
                          + direction(azimuth)));
    }
  }

  private String direction(Azimuth azimuth) {
    double radians = Math.toRadians(azimuth.degrees());
    return cartesian
        ? rounded(Math.cos(radians)) + "," + rounded(Math.sin(radians)) + ",0"
        : Math.round(azimuth.degrees()) + ",0";
  }

  private static BigDecimal rounded(double value) {
    return BigDecimal.valueOf(Math.round(value * 10_000), 4);
  }
}
