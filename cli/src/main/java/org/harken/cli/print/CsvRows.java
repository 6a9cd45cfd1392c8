package org.harken.cli.print;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.harken.io.text.CsvWriter;

/** Prints a header, and then named values as rows under it. */
public final class CsvRows {
  private final CsvWriter csv;
  private final List<String> columns;

  public CsvRows(PrintWriter out, List<String> columns) {
    this.columns = columns;
    csv = new CsvWriter(out);
    csv.row(columns);
  }

  /** Prints a row, in which a column with no value is empty. */
  public void print(Map<String, ?> fields) {
    csv.row(columns.stream().map(fields::get).toList());
  }
}
