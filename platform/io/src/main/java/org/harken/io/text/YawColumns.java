package org.harken.io.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The columns of a yaw log, as head trackers name them, and the units that their headings give. */
final class YawColumns {
  static final String TIME = "time";
  static final String ANGLE = "degrees";
  static final List<String> QUATERNION = List.of("qw", "qx", "qy", "qz");
  static final Columns COLUMNS =
      new Columns(
          List.of(
              List.of(TIME, ANGLE), Stream.concat(Stream.of(TIME), QUATERNION.stream()).toList()),
          List.of(),
          YawColumns::names,
          true);

  /** Each unit's spellings, and its size in seconds or degrees. */
  private static final Map<String, Double> TIME_UNITS =
      Map.of(
          "s|secs?|seconds?", 1.0,
          "ms|msecs?|millis|milliseconds?", 1e-3,
          "[u\u00b5\u03bc]s|usecs?|micros|microseconds?", 1e-6,
          "ns|nsecs?|nanos|nanoseconds?", 1e-9);

  private static final Map<String, Double> ANGLE_UNITS =
      Map.of("degs?|degrees?|\u00b0", 1.0, "rads?|radians?", Math.toDegrees(1));

  private static final String COMPASS =
      "(?:(?:compass|true|magnetic) ?)?(?:heading|bearing)|compass";

  // Of several columns that could serve, the one whose pattern comes first is read.
  private static final List<Pattern> TIMES =
      withUnits(
          TIME_UNITS,
          "time|(?=seconds$)",
          "t|time ?stamp|stamp|elapsed(?: ?time)?|time ?elapsed|seconds ?elapsed",
          "");
  private static final List<Pattern> ANGLES =
      withUnits(
          ANGLE_UNITS,
          "yaw|(?=degrees$)",
          "(?:head|euler|orientation|attitude) ?yaw|yaw ?angle",
          COMPASS,
          "");
  private static final List<String> QUATERNION_PREFIXES =
      List.of("q|quat|quaternion", "orientation|rotation|rot", "");

  private YawColumns() {}

  /** Returns the seconds in a step of a column of times, if its heading says. */
  static OptionalDouble timeUnit(String heading) {
    return unit(heading, TIMES, TIME_UNITS);
  }

  /** Returns the degrees in a step of a column of angles, if its heading says. */
  static OptionalDouble angleUnit(String heading) {
    return unit(heading, ANGLES, ANGLE_UNITS);
  }

  /** A compass counts clockwise. */
  static boolean isCompass(String heading) {
    return words(heading).matches("(?:" + COMPASS + ").*");
  }

  private static List<String> names(List<String> headings) {
    List<String> words = headings.stream().map(YawColumns::words).toList();
    List<String> names = new ArrayList<>(Collections.nCopies(headings.size(), ""));
    name(TIME, TIMES, words, names);
    name(ANGLE, ANGLES, words, names);
    for (int i = 0; i < QUATERNION.size() && !names.contains(ANGLE); i++) {
      String part = QUATERNION.get(i).substring(1);
      Stream<String> lettered =
          QUATERNION_PREFIXES.stream().map(prefix -> "(?:" + prefix + ") ?" + part);
      name(
          QUATERNION.get(i),
          Stream.concat(Stream.of("q ?" + i), lettered).map(Pattern::compile).toList(),
          words,
          names);
    }
    return names;
  }

  private static void name(
      String name, List<Pattern> patterns, List<String> words, List<String> names) {
    for (int rank = 0; rank < patterns.size() && !names.contains(name); rank++) {
      for (int i = 0; i < words.size(); i++) {
        if (!words.get(i).isEmpty() && patterns.get(rank).matcher(words.get(i)).matches()) {
          names.set(i, name);
        }
      }
    }
  }

  /** Makes "yaw_deg", "yaw [deg]" and "yaw (in deg)" alike. */
  private static String words(String heading) {
    return heading.replaceAll("[\\s_.()\\[\\]/-]+", " ").replace(" in ", " ").strip();
  }

  private static List<Pattern> withUnits(Map<String, Double> units, String... names) {
    String unit = " ?(" + String.join("|", units.keySet()) + ")?";
    return Arrays.stream(names).map(name -> Pattern.compile("(?:" + name + ")" + unit)).toList();
  }

  private static OptionalDouble unit(
      String heading, List<Pattern> patterns, Map<String, Double> units) {
    return patterns.stream()
        .map(pattern -> pattern.matcher(words(heading)))
        .filter(Matcher::matches)
        .flatMap(match -> Stream.ofNullable(match.group(1)))
        .flatMap(unit -> units.entrySet().stream().filter(known -> unit.matches(known.getKey())))
        .mapToDouble(Map.Entry::getValue)
        .findFirst();
  }
}
