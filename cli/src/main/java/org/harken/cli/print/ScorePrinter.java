package org.harken.cli.print;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harken.lab.evaluate.Estimate;
import org.harken.lab.evaluate.Findings;
import org.harken.lab.evaluate.Measure;
import org.harken.lab.evaluate.ScoreTable;
import org.jspecify.annotations.Nullable;

/**
 * Prints the scores of an evaluation: tables for people, or a line for each figure for programs.
 */
public final class ScorePrinter {
  private static final List<String> FIELDS =
      List.of(
          "condition",
          "row",
          "by",
          "level",
          "system",
          "measure",
          "value",
          "low",
          "high",
          "unit",
          "n");

  private final Format format;
  private final PrintWriter out;
  private final boolean detail;

  /** Programs always get every figure, and people the split tables only with {@code detail}. */
  public ScorePrinter(Format format, PrintWriter out, boolean detail) {
    this.detail = detail;
    this.format = format;
    this.out = out;
  }

  public void print(List<Findings> all) {
    switch (format) {
      case JSON -> figures(all, fields -> out.println(Json.line(fields)));
      case CSV -> figures(all, new CsvRows(out, FIELDS)::print);
      default -> all.forEach(this::tables);
    }
    out.flush();
  }

  private static void figures(List<Findings> all, Consumer<Map<String, @Nullable Object>> printer) {
    for (Findings findings : all) {
      for (ScoreTable table : allTables(findings).toList()) {
        for (ScoreTable.Line line : table.lines()) {
          line.estimates()
              .keySet()
              .forEach(measure -> printer.accept(fields(findings, table, line, measure)));
        }
      }
    }
  }

  private static Map<String, @Nullable Object> fields(
      Findings findings, ScoreTable table, ScoreTable.Line line, Measure measure) {
    Estimate estimate = Objects.requireNonNull(line.estimates().get(measure));
    List<@Nullable Object> values =
        Arrays.asList(
            findings.name(),
            line.row(),
            table.factor().toString(),
            line.level(),
            line.system(),
            measure.key(),
            rounded(estimate.value()),
            rounded(estimate.low()),
            rounded(estimate.high()),
            measure.unit(),
            estimate.count());
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    IntStream.range(0, FIELDS.size()).forEach(i -> fields.put(FIELDS.get(i), values.get(i)));
    return fields;
  }

  private static @Nullable Double rounded(double value) {
    return Double.isNaN(value) ? null : Math.round(value * 100) / 100.0;
  }

  private static Stream<ScoreTable> allTables(Findings findings) {
    return Stream.concat(findings.tables().stream(), findings.differences().stream());
  }

  private void tables(Findings findings) {
    List<ScoreTable> shown =
        allTables(findings)
            .filter(table -> detail || !table.factor().splits())
            .sorted(Comparator.comparing(table -> table.factor().splits()))
            .toList();
    for (ScoreTable table : shown) {
      String split =
          switch (table.factor()) {
            case POOLED -> ", in all";
            case DIFFERENCE -> ", paired differences";
            default -> ", by " + table.factor();
          };
      println(findings.name() + ": " + findings.title() + split);
      List<List<String>> rows = new ArrayList<>(inTwoLines(table.headings()));
      rows.addAll(table.cells());
      align(rows, table.nameColumns());
      println("");
    }
  }

  /** Breaks each heading at the space nearest its middle, to keep the table narrow. */
  private static List<List<String>> inTwoLines(List<String> headings) {
    List<String> upper = new ArrayList<>();
    List<String> lower = new ArrayList<>();
    for (String heading : headings) {
      int cut =
          IntStream.range(0, heading.length())
              .filter(i -> heading.charAt(i) == ' ')
              .boxed()
              .min(Comparator.comparingInt(i -> Math.abs(2 * i - heading.length())))
              .orElse(0);
      upper.add(heading.substring(0, cut));
      lower.add(heading.substring(cut).strip());
    }
    return List.of(upper, lower);
  }

  private void align(List<List<String>> rows, int nameColumns) {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(
        widths, column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0));
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String gap = " ".repeat(widths[column] - row.get(column).length());
        line.append("  ")
            .append(column < nameColumns ? row.get(column) + gap : gap + row.get(column));
      }
      println(line.toString());
    }
  }

  /** Names come from the user's files, and must not steer the screen. */
  private void println(String line) {
    out.println(line.replaceAll("\\p{Cc}", " ").stripTrailing());
  }
}
