package org.harken.cli.print;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Prints the answers for whole recordings. */
public final class AnswerPrinter {
  private final PrintWriter out;
  private final Format format;
  private final Fields fields;
  private final boolean draws;
  private final Optional<CsvRows> csv;

  /** Starts the output. On a screen, each line of text gets a drawing. */
  public AnswerPrinter(
      PrintWriter out, boolean onScreen, Format format, Fields fields, List<String> firstColumns) {
    this.out = out;
    this.format = format.untimed();
    this.fields = fields;
    draws = onScreen;
    csv =
        format == Format.CSV
            ? Optional.of(new CsvRows(out, fields.columns(firstColumns, List.of("error"))))
            : Optional.empty();
  }

  public void print(String file, Line line) {
    print(file, Map.of("file", file), line);
  }

  /** Prints an answer after a label in text, and after its first fields in JSON and CSV. */
  public void print(String label, Map<String, ?> first, Line line) {
    switch (format) {
      case JSON -> out.println(Json.line(fields.nested(first, line)));
      case CSV -> csv.orElseThrow().print(fields.flat(first, line));
      default -> {
        out.println(Screen.oneLine(label + ": " + fields.sentence(line)));
        if (draws) {
          Histogram.of(line.answer()).forEach(out::println);
        }
      }
    }
  }

  /** Keeps a failed file's place in JSON and CSV. */
  public void printFailure(String file, String message) {
    Map<String, String> failure = new LinkedHashMap<>();
    failure.put("file", file);
    failure.put("error", message);
    if (format == Format.JSON) {
      out.println(Json.line(failure));
    }
    csv.ifPresent(rows -> rows.print(failure));
  }
}
