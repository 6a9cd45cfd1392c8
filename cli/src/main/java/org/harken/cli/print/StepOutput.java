package org.harken.cli.print;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.harken.lab.report.Wording;

/** Somewhere that a tracker's answers go. */
@FunctionalInterface
public interface StepOutput {
  /** Takes one step's answers, in the order of the targets. */
  void accept(List<Line> step);

  /** Ends the stream. */
  default void end() {}

  /** Returns the output that prints plain lines in a format. RTTM needs more, and has its own. */
  static StepOutput lines(PrintWriter out, Format format, Fields fields) {
    return switch (format) {
      case TEXT ->
          step ->
              step.forEach(
                  line ->
                      out.println(
                          Screen.oneLine(
                              Wording.decimals(line.answer().time(), 1)
                                  + " s: "
                                  + fields.sentence(line))));
      case JSON ->
          step ->
              step.forEach(
                  line ->
                      out.println(
                          Json.line(fields.nested(Map.of("time", line.answer().time()), line))));
      case CSV -> {
        CsvRows rows = new CsvRows(out, fields.columns(List.of("time"), List.of()));
        yield step ->
            step.forEach(
                line -> rows.print(fields.flat(Map.of("time", line.answer().time()), line)));
      }
      case DCASE, DCASE_XYZ, DCASE_2024 -> new DcaseRows(out, format);
      case AUDACITY -> AudacityLabels.to(out);
      case RTTM -> throw new IllegalArgumentException("RttmTurns prints " + format);
    };
  }
}
