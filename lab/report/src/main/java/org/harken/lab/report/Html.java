package org.harken.lab.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A piece of HTML or SVG. Text gets in only escaped, so a user's file name stays text. */
public final class Html {
  public static final Html EMPTY = new Html("");

  private final String markup;

  private Html(String markup) {
    this.markup = markup;
  }

  /**
   * Fills each {@code %s} of a template that we wrote. An {@code Html} goes in as it is, a fraction
   * with at most three decimals, and anything else as escaped text.
   */
  public static Html of(String template, Object... values) {
    return new Html(template.formatted(Arrays.stream(values).map(Html::markupOf).toArray()));
  }

  /** Returns the pieces one after another. */
  public static Html join(List<Html> pieces) {
    return new Html(pieces.stream().map(Html::toString).collect(Collectors.joining("\n")));
  }

  /** Returns a table. The cells are filled in as by {@link #of}. */
  public static Html table(List<String> heads, List<? extends List<?>> rows) {
    return of(
        "<div class=\"wide\"><table><thead>%s</thead><tbody>%s</tbody></table></div>",
        row("<th>%s</th>", heads),
        join(rows.stream().map(cells -> row("<td>%s</td>", cells)).toList()));
  }

  /** Returns a person's name after their number, which is in their colour. */
  static Html person(int number, String name) {
    return of("<span class=\"badge %s\">%s</span>%s", Palette.personClass(number), number, name);
  }

  /** Returns a named value, for a list of them. */
  static Html fact(String name, String value) {
    return of("<div><dt>%s</dt><dd>%s</dd></div>", name, value);
  }

  /** Returns a picture with a caption above it. */
  public static Html figure(String caption, Html picture) {
    return of("<figure><figcaption>%s</figcaption>%s</figure>", caption, picture);
  }

  /** Returns the pieces side by side, in as many columns as fit. */
  public static Html grid(List<Html> pieces) {
    return of("<div class=\"grid\">%s</div>", join(pieces));
  }

  private static Html row(String cell, List<?> values) {
    return of("<tr>%s</tr>", join(values.stream().map(value -> of(cell, value)).toList()));
  }

  private static String markupOf(Object value) {
    if (value instanceof Html html) {
      return html.markup;
    }
    if ((value instanceof Double || value instanceof Float)
        && Double.isFinite(((Number) value).doubleValue())) {
      return new BigDecimal(value.toString())
          .setScale(3, RoundingMode.HALF_UP)
          .stripTrailingZeros()
          .toPlainString();
    }
    return value
        .toString()
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  @Override
  public String toString() {
    return markup;
  }
}
