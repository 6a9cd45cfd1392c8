package org.harken.io.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.harken.api.HarkenException;
import org.harken.io.Messages;

/**
 * How a table is laid out, as its first lines show.
 *
 * @param names of all its columns, in order
 * @param headings the same as they are written, in lower case
 * @param lines how many lines come before the first row, with any title
 */
record Header(char separator, List<String> names, List<String> headings, int lines) {
  /** A comma comes after the others, because between those it is a decimal mark. */
  private static final char[] SEPARATORS = {';', '\t', '|', ',', ' '};

  static final int MOST_LINES = 100;

  static Header find(String start, Columns columns, String origin) {
    List<String> lines = start.lines().limit(MOST_LINES).map(String::stripTrailing).toList();
    boolean mayBeData = columns.headerOptional();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      for (char separator : SEPARATORS) {
        List<String> cells = split(line, separator);
        List<String> written = cells.stream().map(Columns::heading).toList();
        List<String> headings = separator == ' ' ? withoutEmpty(written) : written;
        List<String> names = columns.naming().apply(headings);
        // Between spaces, the words of a title could pass for headings.
        if (columns.areAllIn(names)
            && (separator != ' '
                || names.stream().allMatch(columns::wants)
                || (i + 1 < lines.size()
                    && areNumbers(split(lines.get(i + 1), separator), names.size())))) {
          requireNoRepeat(names, columns, origin, i + 1);
          return new Header(separator, names, headings, i + 1);
        }
        if (mayBeData && areNumbers(cells, columns.required().size())) {
          return new Header(
              separator, columns.required(), Collections.nCopies(cells.size(), ""), i);
        }
      }
      // Below headings that we don't know, numbers could be in any order or unit.
      mayBeData &= line.isEmpty() || line.startsWith("#");
    }
    String found =
        lines.stream()
            .filter(line -> !line.isEmpty())
            .findFirst()
            .map(line -> " starts with '" + Messages.excerpt(line) + "'")
            .orElse(" is empty");
    throw new HarkenException(
        origin + found + "; it needs a header row with " + String.join(",", columns.required()));
  }

  static CSVFormat format(char separator) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(separator != '\t' && separator != ' ')
        .get();
  }

  /** Returns a record's cells, trimmed and without the empty ones at its end. */
  static List<String> cells(CSVRecord record, char separator) {
    List<String> cells = new ArrayList<>();
    record.forEach(cell -> cells.add(TextReader.trim(cell)));
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return separator == ' ' ? withoutEmpty(cells) : cells;
  }

  /** Returns the heading of the column of some name, which is empty if it has none. */
  String heading(String name) {
    return names.contains(name) ? headings.get(names.indexOf(name)) : "";
  }

  private static boolean areNumbers(List<String> cells, int count) {
    return cells.size() == count && cells.stream().allMatch(Numbers::isNumber);
  }

  private static List<String> withoutEmpty(List<String> cells) {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  private static List<String> split(String line, char separator) {
    try (CSVParser parser = CSVParser.parse(line, format(separator))) {
      return parser.stream().findFirst().map(record -> cells(record, separator)).orElse(List.of());
    } catch (IOException | UncheckedIOException e) {
      // Its quotes make no sense with this separator.
      return List.of();
    }
  }

  private static void requireNoRepeat(
      List<String> names, Columns columns, String origin, int line) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (columns.wants(name) && !seen.add(name)) {
        throw TextReader.error(origin, line, "two columns give " + name + "; remove one");
      }
    }
  }
}
