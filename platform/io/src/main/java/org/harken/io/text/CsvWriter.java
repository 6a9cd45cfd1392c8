package org.harken.io.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Writes CSV in which numbers stay numbers and text never becomes a spreadsheet formula. */
public final class CsvWriter {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  /** Where a formula could start. Some locales split cells at a semicolon or a tab. */
  private static final Pattern FORMULA =
      Pattern.compile("(^|[;\\t\\r\\n])(?=[\\h\"]*+[=+\\-@\uff1d\uff0b\uff0d\uff20])");

  private final Appendable out;

  public CsvWriter(Appendable out) {
    this.out = out;
  }

  /**
   * Writes one row. Give a number as a {@link Number} (a {@link BigDecimal} keeps its decimals),
   * and an empty cell as null. Anything else is text.
   *
   * @throws UncheckedIOException if the output fails
   */
  public void row(@Nullable Object... cells) {
    row(Arrays.asList(cells));
  }

  /** Writes one row from a list. */
  public void row(List<? extends @Nullable Object> cells) {
    try {
      FORMAT.printRecord(out, cells.stream().map(CsvWriter::cell).toArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue())
          ? new BigDecimal(number.toString()).toPlainString()
          : "";
    }
    // A spreadsheet takes what follows an apostrophe as text.
    return value == null ? "" : FORMULA.matcher(value.toString()).replaceAll("$1'");
  }
}
