package org.harken.io.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.harken.api.HarkenException;
import org.harken.io.InputFile;
import org.harken.io.Limits;
import org.harken.io.Messages;

/** Reads CSV as people and spreadsheets write it. Columns are found by name, in any order. */
public final class Table {
  /** The header is looked for in this many characters. */
  private static final int START = 1 << 16;

  private final Path file;
  private final Columns columns;
  private final Header header;
  private final Numbers numbers;

  private Table(Path file, Columns columns, Header header) {
    this.file = file;
    this.columns = columns;
    this.header = header;
    this.numbers = new Numbers(header.separator());
  }

  /** Returns the rows, of which there is at least one. Give the columns' names in lower case. */
  public static List<Row> read(
      Path file, List<String> requiredColumns, List<String> optionalColumns) {
    List<Row> rows = new ArrayList<>();
    Columns columns = Columns.named(requiredColumns, optionalColumns);
    forEach(file, columns, Limits.TABLE_CHARACTERS, Limits.TABLE_ROWS, rows::add);
    return rows;
  }

  /** Hands over the rows one at a time, for a table too long to hold as text. */
  static void forEach(
      Path file, Columns columns, long mostCharacters, long mostRows, Consumer<Row> action) {
    try (InputStream in = InputFile.open(file)) {
      TextReader text = new TextReader(in, file.toString(), mostCharacters);
      new Table(file, columns, peekHeader(text, columns, file)).readRows(text, mostRows, action);
    } catch (IOException e) {
      throw Messages.cannotRead(file, e);
    }
  }

  /** It reads no further than it must, for the rows of a pipe may be yet to come. */
  private static Header peekHeader(TextReader text, Columns columns, Path file) throws IOException {
    char[] start = new char[START];
    for (int length = 0; ; ) {
      int read = text.read(start, length, START - length);
      length += Math.max(0, read);
      String soFar = new String(start, 0, length);
      boolean isAll = read < 0 || length == START || soFar.lines().count() > Header.MOST_LINES;
      try {
        String lines = isAll ? soFar : soFar.substring(0, soFar.lastIndexOf('\n') + 1);
        Header header = Header.find(lines, columns, file.toString());
        text.unread(soFar);
        return header;
      } catch (HarkenException e) {
        if (isAll) {
          throw e;
        }
      }
    }
  }

  private void readRows(TextReader text, long mostRows, Consumer<Row> action) throws IOException {
    BufferedReader body = new BufferedReader(text);
    for (int i = 0; i < header.lines(); i++) {
      body.readLine();
    }
    long rows = 0;
    int line = header.lines() + 1;
    try (CSVParser parser = Header.format(header.separator()).parse(body)) {
      for (CSVRecord record : parser) {
        List<String> cells = Header.cells(record, header.separator());
        if (holdsData(cells)) {
          if (++rows > mostRows) {
            throw new HarkenException(file + " has more than " + mostRows + " rows; split it");
          }
          action.accept(row(cells, line));
        }
        line = header.lines() + 1 + (int) parser.getCurrentLineNumber();
        text.endRow();
      }
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw error(
            line, "a quoted cell does not end with its quote; write \"\" for a quote inside it");
      }
      throw Objects.requireNonNull(e.getCause());
    }
    if (rows == 0) {
      throw new HarkenException(file + " has no rows below its header; add some");
    }
  }

  /** A comment is one cell and has a space, because the name of a file may start with #. */
  private static boolean holdsData(List<String> cells) {
    return cells.size() > 1 || (cells.size() == 1 && !cells.get(0).matches("#+( .*)?"));
  }

  private Row row(List<String> cells, int line) {
    if (cells.size() > header.names().size()) {
      throw error(
          line,
          "%s cells for %s columns; use decimal points, and quote a cell that holds '%s'"
              .formatted(cells.size(), header.names().size(), header.separator()));
    }
    Map<String, String> wanted = new HashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      String name = header.names().get(i);
      if (columns.wants(name)) {
        wanted.put(name, TextReader.requireDecoded(cells.get(i), file.toString(), line));
      }
    }
    return new Row(file, line, wanted, header, numbers);
  }

  private HarkenException error(int line, String problem) {
    return TextReader.error(file.toString(), line, problem);
  }
}
