package org.harken.cli.print;

import java.io.PrintWriter;
import org.harken.api.Azimuth;
import org.harken.lab.report.Wording;

/** A label for each stretch in which a source stays in one place. */
final class AudacityLabels {
  private static final double SAME_PLACE_DEGREES = 10;

  private AudacityLabels() {}

  static StepOutput to(PrintWriter out) {
    return new Stretches(
        (earlier, later) -> place(later).isWithin(SAME_PLACE_DEGREES, place(earlier)),
        stretch ->
            out.println(
                line(
                    stretch.start(),
                    stretch.end(),
                    stretch.surest().name(),
                    place(stretch.surest()))));
  }

  static String line(double start, double end, String name, Azimuth place) {
    return String.join(
        "\t",
        Wording.decimals(start, 6),
        Wording.decimals(end, 6),
        Screen.oneLine(name) + " " + Wording.degrees(place));
  }

  private static Azimuth place(Line line) {
    return line.answer().roomAzimuth().orElseThrow();
  }
}
