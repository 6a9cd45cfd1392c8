package org.harken.cli.print;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import org.harken.lab.evaluate.Factor;
import org.harken.lab.evaluate.Findings;
import org.harken.lab.evaluate.ScoreTable;

/** Prints the scores of an evaluation. */
public final class ScorePrinter {
  private final PrintWriter out;

  public ScorePrinter(PrintWriter out) {
    this.out = out;
  }

  /** Prints aligned tables, with 95% intervals in brackets. */
  public void text(List<Findings> all) {
    for (Findings findings : all) {
      for (ScoreTable table : findings.tables()) {
        String split = table.factor() == Factor.POOLED ? "" : ", by " + table.factor();
        out.println(printable(findings.name() + ": " + findings.title() + split));
        align(table.cells(), table.nameColumns());
        out.println();
      }
    }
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
      out.println(printable(line.toString()));
    }
  }

  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
