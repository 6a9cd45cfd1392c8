package org.harken.cli.print;

import java.util.Objects;
import org.harken.api.Azimuth;

/** What is sent to a terminal beside plain text. */
public final class Screen {
  /** Goes back to the start of the line and clears it. */
  public static final String WIPE = "\r\033[K";

  private static final boolean COLOURS =
      Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty();

  private Screen() {}

  /** Keeps a file's name from breaking a line or sending commands to the screen. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder();
    text.chars().forEach(c -> line.append(Character.isISOControl(c) ? ' ' : (char) c));
    return line.toString();
  }

  static String bright(String text) {
    return COLOURS ? "\033[38;5;208m" + text + "\033[0m" : text;
  }

  static String faint(String text) {
    return COLOURS ? "\033[2m" + text + "\033[0m" : text;
  }

  /** Cuts a line at the screen's edge, for a wrapped one could not be wiped. */
  static String unwrapped(String line) {
    return "\033[?7l" + line + "\033[?7h";
  }

  /**
   * Returns a direction's column in a row that runs from behind by the left, ahead and the right.
   */
  static int column(Azimuth azimuth, int columns) {
    return (int) Math.round((180 - azimuth.degrees()) / 360 * (columns - 1));
  }
}
