package org.harken.cli.print;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.harken.Localisation;
import org.harken.lab.report.Wording;

/** Somewhere that a tracker's answers go. */
@FunctionalInterface
public interface StepOutput {
  /** Takes one step's answers, in the order of the targets. */
  void accept(List<Localisation> step);

  /** Ends the stream. */
  default void end() {}

  /** Returns the output that prints plain lines in a format. */
  static StepOutput lines(PrintWriter out, Format format, Fields fields) {
    return switch (format) {
      case TEXT ->
          step ->
              step.forEach(
                  answer ->
                      out.println(
                          Screen.oneLine(
                              Wording.decimals(answer.time(), 1)
                                  + " s: "
                                  + fields.sentence(answer))));
      case JSON ->
          step ->
              step.forEach(
                  answer ->
                      out.println(Json.line(fields.nested(Map.of("time", answer.time()), answer))));
      case CSV -> {
        CsvRows rows = new CsvRows(out, fields.columns(List.of("time"), List.of()));
        yield step ->
            step.forEach(answer -> rows.print(fields.flat(Map.of("time", answer.time()), answer)));
      }
      case DCASE -> new DcaseRows(out);
      case AUDACITY -> new AudacityLabels(out);
    };
  }
}
