package org.harken.lab.render;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harken.api.SettingException;
import org.harken.io.audio.Clip;
import org.harken.io.text.YawLog;

/**
 * One source of a scene, as the user writes it: {@code FILE@30}, {@code FILE@-90:90} or {@code
 * FILE@path.csv}, each with an optional level such as {@code ,-6dB}.
 *
 * @param file the dry recording
 * @param pathFile the table of its directions, if it has one
 * @param course gives its course from its length in seconds
 * @param decibels its level above the standard one
 */
public record Placement(
    Path file, Optional<Path> pathFile, DoubleFunction<Course> course, double decibels) {
  private static final String NUMBER = "([-+]?(?:\\d{1,9}(?:\\.\\d*)?|\\.\\d+))";
  private static final Pattern LEVEL = Pattern.compile("(?is)(.*),\\s*" + NUMBER + "\\s*dB");
  private static final Pattern ANGLES = Pattern.compile(NUMBER + "(?::" + NUMBER + ")?");
  private static final double MOST_DECIBELS = 120;

  /**
   * Reads a placement.
   *
   * @throws SettingException if the text has none of the forms
   */
  public static Placement parse(String text) {
    Matcher level = LEVEL.matcher(text);
    double decibels = level.matches() ? Double.parseDouble(level.group(2)) : 0;
    if (Math.abs(decibels) > MOST_DECIBELS) {
      throw new SettingException("the level in '" + text + "' is outside -120 to 120 dB");
    }
    String placed = level.matches() ? level.group(1) : text;
    try {
      int at = separator(placed);
      if (at < 1) {
        throw refusal(text);
      }
      return of(Path.of(placed.substring(0, at)), placed.substring(at + 1), decibels)
          .orElseThrow(() -> refusal(text));
    } catch (InvalidPathException e) {
      throw refusal(text);
    }
  }

  private static Optional<Placement> of(Path file, String where, double decibels) {
    Matcher angles = ANGLES.matcher(where.strip());
    if (angles.matches()) {
      double from = Double.parseDouble(angles.group(1));
      double to = angles.group(2) == null ? from : Double.parseDouble(angles.group(2));
      return Optional.of(
          new Placement(
              file, Optional.empty(), seconds -> Course.sweep(from, to, 0, seconds), decibels));
    }
    Path table = Path.of(where);
    if (!Files.isRegularFile(table) && !where.toLowerCase(Locale.ROOT).endsWith(".csv")) {
      return Optional.empty();
    }
    return Optional.of(
        new Placement(
            file,
            Optional.of(table),
            seconds -> YawLog.read(table, false, warning -> {})::degreesAt,
            decibels));
  }

  /**
   * Either file's name may hold an @, so the last one that follows an existing file divides them.
   */
  private static int separator(String text) {
    for (int at = text.lastIndexOf('@'); at > 0; at = text.lastIndexOf('@', at - 1)) {
      if (Files.isRegularFile(Path.of(text.substring(0, at)))) {
        return at;
      }
    }
    return text.lastIndexOf('@');
  }

  private static SettingException refusal(String text) {
    return new SettingException(
        "'%s' does not place a source; write FILE@30, FILE@-90:90 or FILE@path.csv, and for a level add ,-6dB"
            .formatted(text));
  }

  /** Returns the files that this source is read from. */
  public List<Path> inputs() {
    return Stream.concat(Stream.of(file), pathFile.stream()).toList();
  }

  /** Returns this as a source of a scene, whose file is read when it is played. */
  public Mixdown.Source source(Consumer<String> warnings) {
    return new Mixdown.Source(
        file.toString(), rate -> Clip.read(file, rate, warnings).channels(), course, decibels);
  }
}
