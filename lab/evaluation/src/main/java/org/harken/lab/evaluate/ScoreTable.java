package org.harken.lab.evaluate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The scores of one condition, split one way.
 *
 * @param factor what the scenes are split by
 * @param measures the columns
 * @param lines one for each row, level and system
 */
public record ScoreTable(Factor factor, List<Measure> measures, List<Line> lines) {
  /**
   * The scores of one system on one group of scenes.
   *
   * @param row the part of the condition, such as a ratio
   * @param level of the table's factor; empty in a pooled table
   * @param system who answered
   * @param answers how many were scored
   * @param estimates of the measures that any answer bears on
   */
  public record Line(
      String row, String level, String system, int answers, Map<Measure, Estimate> estimates) {}

  /** Returns the headings of {@link #cells}. */
  public List<String> headings() {
    return cells(
        "scenes", factor.toString(), "system", "n", measure -> measure + ", " + measure.unit());
  }

  /** Returns the lines for people to read, with 95% intervals in brackets. */
  public List<List<String>> cells() {
    return lines.stream()
        .map(
            line ->
                cells(
                    line.row(),
                    line.level(),
                    line.system(),
                    String.valueOf(line.answers()),
                    measure ->
                        factor == Factor.DIFFERENCE
                            ? signed(line.estimates().get(measure))
                            : text(measure, line.estimates().get(measure))))
        .toList();
  }

  /** Returns one figure, if the table has it. */
  Optional<Estimate> estimate(String row, String level, String system, Measure measure) {
    return lines.stream()
        .filter(
            line ->
                List.of(row, level, system)
                    .equals(List.of(line.row(), line.level(), line.system())))
        .findFirst()
        .map(line -> line.estimates().get(measure));
  }

  /** Returns the rows, levels or systems that occur, in order. */
  List<String> distinct(Function<Line, String> name) {
    return lines.stream().map(name).distinct().toList();
  }

  /** Returns how many columns of {@link #cells}, from the left, hold names and not figures. */
  public int nameColumns() {
    return factor.splits() ? 3 : 2;
  }

  private List<String> cells(
      String row, String level, String system, String count, Function<Measure, String> figure) {
    Stream<String> names =
        !factor.splits() ? Stream.of(row, system, count) : Stream.of(row, level, system, count);
    return Stream.concat(names, measures.stream().map(figure)).toList();
  }

  private static String signed(@Nullable Estimate estimate) {
    if (estimate == null) {
      return "-";
    }
    return estimate.text("%+.1f", " (%+.1f to %+.1f)");
  }

  static String text(Measure measure, @Nullable Estimate estimate) {
    if (estimate == null) {
      return "-";
    }
    return switch (measure) {
      case TWO_PEAK_FRONT_BACK, FRONT_BACK, CONFIDENT -> estimate.text("%.1f", "");
      case DELAY, GAIN, LAG -> estimate.text("%.2f", " (%.2f to %.2f)");
      default -> estimate.text("%.1f", " (%.0f-%.0f)");
    };
  }
}
