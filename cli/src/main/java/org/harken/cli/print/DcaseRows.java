package org.harken.cli.print;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import org.harken.api.Azimuth;

/**
 * The rows of DCASE's localisation task: frame, class, source, and then the direction.
 *
 * @param format which of its three forms: the scorers tell them apart by their columns alone
 */
record DcaseRows(PrintWriter out, Format format) implements StepOutput {
  private static final int FRAMES_PER_SECOND = 10;

  /** Harken hears no distance. The scorer of 2024 accepts this for any source from 0.5 m on. */
  private static final int METRES = 1;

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
    return switch (format) {
      case DCASE_XYZ -> rounded(Math.cos(radians)) + "," + rounded(Math.sin(radians)) + ",0";
      case DCASE_2024 -> Math.round(azimuth.degrees()) + ",0," + METRES;
      default -> Math.round(azimuth.degrees()) + ",0";
    };
  }

  private static BigDecimal rounded(double value) {
    return BigDecimal.valueOf(Math.round(value * 10_000), 4);
  }
}
