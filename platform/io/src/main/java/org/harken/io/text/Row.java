package org.harken.io.text;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.harken.api.HarkenException;
import org.harken.io.Messages;

/** One row of a {@link Table}. Its errors name the file and the line. */
public final class Row {
  private final Path file;
  private final int line;
  private final Map<String, String> cells;
  private final Header header;
  private final Numbers numbers;

  Row(Path file, int line, Map<String, String> cells, Header header, Numbers numbers) {
    this.file = file;
    this.line = line;
    this.cells = Map.copyOf(cells);
    this.header = header;
    this.numbers = numbers;
  }

  /** Returns the line that the row starts on, counted from 1. */
  public int line() {
    return line;
  }

  /** Returns a cell, unless it is empty or the table has no such column. */
  public Optional<String> optional(String column) {
    return Optional.ofNullable(cells.get(column)).filter(cell -> !cell.isEmpty());
  }

  /** Returns a cell that must not be empty. */
  public String text(String column) {
    return optional(column)
        .orElseThrow(() -> error(column + " is empty; fill it in or remove the row"));
  }

  /** Returns a cell that must be a finite number. */
  public double number(String column) {
    return numbers.parse(text(column), problem -> cellError(column, problem));
  }

  /** Returns a cell as a path from the table's folder. Windows separators work everywhere. */
  public Path path(String column) {
    try {
      Path asWritten = file.resolveSibling(text(column));
      return Files.exists(asWritten)
          ? asWritten
          : file.resolveSibling(text(column).replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw cellError(column, "can't be a file name here; rename the file");
    }
  }

  /** Returns the error to throw for something wrong in this row. */
  public HarkenException error(String problem) {
    return TextReader.error(file.toString(), line, problem);
  }

  String heading(String column) {
    return header.heading(column);
  }

  private HarkenException cellError(String column, String problem) {
    return error(column + " '" + Messages.excerpt(text(column)) + "' " + problem);
  }
}
