package org.harken.io.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.harken.io.InputFile;
import org.harken.io.Limits;
import org.harken.io.Messages;

/**
 * Reads {@code key = value} lines. Unlike {@link java.util.Properties} it takes a backslash as it
 * stands, so that Windows paths work, and it refuses what that class would silently drop.
 */
public final class SettingsFile {
  private SettingsFile() {}

  /** Returns the settings in the order written, with their keys in lower case. */
  public static Map<String, String> read(Path file) {
    try (InputStream in = InputFile.open(file)) {
      return read(in, file.toString());
    } catch (IOException e) {
      throw Messages.cannotRead(file, e);
    }
  }

  /** Reads a stream, which is left open; {@code origin} names it in messages. */
  public static Map<String, String> read(InputStream in, String origin) {
    Map<String, String> settings = new LinkedHashMap<>();
    try {
      TextReader text = new TextReader(in, origin, Limits.SETTINGS_CHARACTERS);
      BufferedReader lines = new BufferedReader(text);
      int number = 1;
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        add(settings, TextReader.trim(line), origin, number++);
        text.endRow();
      }
    } catch (IOException e) {
      throw Messages.cannotRead(origin, e);
    }
    return Collections.unmodifiableMap(settings);
  }

  private static void add(Map<String, String> settings, String line, String origin, int number) {
    if (line.isEmpty() || "#!;".indexOf(line.charAt(0)) >= 0) {
      return;
    }
    int equals = TextReader.requireDecoded(line, origin, number).indexOf('=');
    if (equals < 1) {
      throw TextReader.error(
          origin,
          number,
          "'"
              + Messages.excerpt(line)
              + "' is no setting; write key = value, or start a comment with #");
    }
    String key = TextReader.trim(line.substring(0, equals)).toLowerCase(Locale.ROOT);
    if (settings.put(key, unquoted(TextReader.trim(line.substring(equals + 1)))) != null) {
      throw TextReader.error(origin, number, Messages.excerpt(key) + " is set twice; remove one");
    }
  }

  /** Windows puts quotes round a path that is copied. */
  private static String unquoted(String value) {
    return value.matches("\"[^\"]*\"|'[^']*'") ? value.substring(1, value.length() - 1) : value;
  }
}
