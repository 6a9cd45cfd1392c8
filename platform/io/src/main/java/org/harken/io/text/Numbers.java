package org.harken.io.text;

import java.util.function.Function;
import java.util.regex.Pattern;
import org.harken.api.HarkenException;

/** Reads the numbers of one table, which may have decimal points or decimal commas but not both. */
final class Numbers {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++[.,]?+\\d*+|[.,]\\d++)([eE][+-]?\\d++)?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  private final boolean commaSeparated;
  private boolean sawPoint;
  private boolean sawComma;

  Numbers(char separator) {
    commaSeparated = separator == ',';
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(plain(cell)).matches();
  }

  /** Returns a cell's number; {@code refusal} makes the error from what is wrong with it. */
  double parse(String cell, Function<String, HarkenException> refusal) {
    String text = plain(cell);
    if (!NUMBER.matcher(text).matches()) {
      throw refusal.apply("is not a number; write it like -12.5");
    }
    if (commaSeparated && !sawComma && MAYBE_THOUSANDS.matcher(text).matches()) {
      throw refusal.apply("may hold a decimal comma or thousands; write it like 1234.5");
    }
    sawPoint |= text.contains(".");
    sawComma |= text.contains(",");
    if (sawPoint && sawComma) {
      throw refusal.apply(
          "has another decimal mark than the numbers before it; use one throughout");
    }
    double value = Double.parseDouble(text.replace(',', '.'));
    if (Double.isInfinite(value)) {
      throw refusal.apply("is too large; correct it");
    }
    return value;
  }

  /** Undoes typesetting: a minus sign or dash for the hyphen, and a degree sign. */
  private static String plain(String cell) {
    String text = cell.replace('\u2212', '-').replace('\u2013', '-');
    return text.endsWith("\u00b0") ? TextReader.trim(text.substring(0, text.length() - 1)) : text;
  }
}
