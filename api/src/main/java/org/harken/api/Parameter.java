package org.harken.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** One setting of a plugin, described so that any host can list it and check it. */
public final class Parameter {
  /** The name of the parameter that gives a learned stage its weights. */
  public static final String MODEL = "model";

  private static final String A_FILE = "a file";

  private final String name;
  private final String unit;
  private final String defaultValue;
  private final String range;
  private final String description;
  private final Predicate<String> accepts;

  private Parameter(
      String name,
      String unit,
      String defaultValue,
      String range,
      String description,
      Predicate<String> accepts) {
    if (!name.matches("[a-z0-9][a-z0-9_-]*")) {
      throw new IllegalArgumentException(
          "a parameter's name must be in lower case and have no dot, unlike '" + name + "'");
    }
    this.name = name;
    this.unit = unit;
    this.defaultValue = defaultValue;
    this.range = range;
    this.description = description;
    this.accepts = accepts;
    check(defaultValue);
  }

  /** Describes a real number from {@code min} to {@code max}. The unit may be empty. */
  public static Parameter number(
      String name, String unit, double defaultValue, double min, double max, String description) {
    return new Parameter(
        name,
        unit,
        plain(defaultValue),
        plain(min) + " to " + plain(max),
        description,
        text -> isBetween(text, "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?", min, max));
  }

  /** Describes a whole number from {@code min} to {@code max}. The unit may be empty. */
  public static Parameter integer(
      String name, String unit, int defaultValue, int min, int max, String description) {
    return new Parameter(
        name,
        unit,
        String.valueOf(defaultValue),
        "whole numbers " + min + " to " + max,
        description,
        text -> isBetween(text, "[-+]?\\d+", min, max));
  }

  /** Describes a choice among lower-case words, of which the first is the default. */
  public static Parameter choice(String name, List<String> words, String description) {
    List<String> choices = List.copyOf(words);
    return new Parameter(
        name,
        "",
        choices.get(0),
        String.join(", ", choices),
        description,
        text -> choices.contains(text.toLowerCase(Locale.ROOT)));
  }

  /** Describes the weights of a learned stage, by default those of that name in a library. */
  public static Parameter model(String defaultName) {
    return new Parameter(
        MODEL, "", defaultName, "a model's name or file", "the weights", text -> !text.isEmpty());
  }

  /** Describes any text. */
  public static Parameter text(String name, String defaultValue, String description) {
    return new Parameter(name, "", defaultValue, "any text", description, text -> true);
  }

  /**
   * Describes a file, of which there is none by default. A settings file may name it from its own
   * folder, and a running Harken that is rebuilt prepares the plugin again if the file has changed.
   */
  public static Parameter file(String name, String description) {
    return new Parameter(name, "", "", A_FILE, description, text -> !text.contains("\0"));
  }

  /** Tells whether this is a {@link #file}. */
  public boolean isFile() {
    return range.equals(A_FILE);
  }

  /** Returns the name, which follows the stage's in a setting: {@code fusion.bias}. */
  public String name() {
    return name;
  }

  /** Returns the unit, or an empty text. */
  public String unit() {
    return unit;
  }

  /** Returns the value used when none is set. */
  public String defaultValue() {
    return defaultValue;
  }

  /** Returns the accepted values, in words. */
  public String range() {
    return range;
  }

  /** Returns what the parameter does. */
  public String description() {
    return description;
  }

  /**
   * Checks a value.
   *
   * @throws SettingException if it is outside the range
   */
  public void check(String value) {
    if (!accepts.test(value)) {
      throw new SettingException(name + " can't be '" + value + "'; it takes " + range);
    }
  }

  private static boolean isBetween(String text, String pattern, double min, double max) {
    return text.matches(pattern)
        && Double.parseDouble(text) >= min
        && Double.parseDouble(text) <= max;
  }

  private static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }
}
