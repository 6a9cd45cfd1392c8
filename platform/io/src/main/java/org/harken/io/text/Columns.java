package org.harken.io.text;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * The columns that a reader wants, by their names in lower case.
 *
 * @param forms a table must have all the names of one of these; the first is the usual one
 * @param naming gives the names that a row of headings stands for
 * @param headerOptional whether a file of only numbers, in the first form, will do
 */
record Columns(
    List<List<String>> forms,
    List<String> optional,
    UnaryOperator<List<String>> naming,
    boolean headerOptional) {
  /** Only the units that we assume may follow a name: "time (ms)" must not pass for seconds. */
  private static final Pattern UNIT =
      Pattern.compile("(?<=\\w)[ _]?[ _(\\[](s|sec|seconds|deg|degrees|\u00b0)[)\\]]?$");

  /** Returns columns whose headings are their names. */
  static Columns named(List<String> required, List<String> optional) {
    return new Columns(
        List.of(required),
        optional,
        headings ->
            headings.stream().map(heading -> UNIT.matcher(heading).replaceFirst("")).toList(),
        false);
  }

  /** Returns a cell of a header in lower case. NumPy starts its header with a #. */
  static String heading(String cell) {
    return TextReader.trim(cell.startsWith("#") ? cell.substring(1) : cell)
        .toLowerCase(Locale.ROOT);
  }

  List<String> required() {
    return forms.get(0);
  }

  boolean areAllIn(List<String> names) {
    return forms.stream().anyMatch(names::containsAll);
  }

  boolean wants(String name) {
    return optional.contains(name) || forms.stream().anyMatch(form -> form.contains(name));
  }
}
