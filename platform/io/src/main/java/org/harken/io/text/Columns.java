package org.harken.io.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The columns that a reader wants, by their names in lower case.
 *
 * @param synonyms other headings, each with the name that it stands for
 * @param headerOptional whether a file of only numbers, in the required columns, will do
 */
record Columns(
    List<String> required,
    List<String> optional,
    Map<String, String> synonyms,
    boolean headerOptional) {
  /** Only the units that we assume may follow a name: "time (ms)" must not pass for seconds. */
  private static final Pattern UNIT =
      Pattern.compile("(?<=\\w)[ _]?[ _(\\[](s|sec|seconds|deg|degrees|\u00b0)[)\\]]?$");

  /** Returns the name that a heading stands for. NumPy starts its header with a #. */
  String nameOf(String heading) {
    String bare = TextReader.trim(heading.startsWith("#") ? heading.substring(1) : heading);
    String name = UNIT.matcher(bare.toLowerCase(Locale.ROOT)).replaceFirst("");
    return synonyms.getOrDefault(name, name);
  }

  boolean wants(String name) {
    return required.contains(name) || optional.contains(name);
  }
}
