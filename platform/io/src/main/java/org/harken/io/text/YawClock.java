package org.harken.io.text;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the times of a yaw log as seconds from the start of the audio. */
final class YawClock {
  private static final Pattern WRITTEN =
      Pattern.compile(
          "(?:(\\d{4}-\\d\\d-\\d\\d)[T ])?(\\d\\d?):(\\d\\d):(\\d\\d(?:[.,]\\d{1,9})?)(?:Z|[+-]\\d\\d:?\\d\\d)?");
  private static final int HOUR = 3600;
  private static final int DAY = 24 * HOUR;

  /** No count of seconds since 1970 is larger, so one that is must be of a smaller unit. */
  private static final double LATEST_SECONDS = 1e10;

  private final double perSecond;
  private final double origin;

  /** Takes the first row. A log that starts later than any recording would is by the clock. */
  YawClock(Row first) {
    double start = value(first);
    double guessed = 1;
    while (start / guessed > LATEST_SECONDS) {
      guessed *= 1000;
    }
    boolean written = isWritten(first);
    perSecond =
        written
            ? 1
            : Math.rint(
                1 / YawColumns.timeUnit(first.heading(YawColumns.TIME)).orElse(1 / guessed));
    origin = start / perSecond >= (written ? HOUR : DAY) ? start : 0;
  }

  boolean countsFromFirstRow() {
    return origin != 0;
  }

  double seconds(Row row) {
    double value = value(row);
    double seconds = (value - origin) / perSecond;
    // A time with no date starts again at midnight.
    return isWritten(row) && value < DAY && seconds < -DAY / 2.0 ? seconds + DAY : seconds;
  }

  private static boolean isWritten(Row row) {
    return row.text(YawColumns.TIME).contains(":");
  }

  private static double value(Row row) {
    Matcher clock = WRITTEN.matcher(row.text(YawColumns.TIME));
    if (!clock.matches()) {
      return row.number(YawColumns.TIME);
    }
    try {
      long days = clock.group(1) == null ? 0 : LocalDate.parse(clock.group(1)).toEpochDay();
      return (double) days * DAY
          + Integer.parseInt(clock.group(2)) * HOUR
          + Integer.parseInt(clock.group(3)) * 60
          + Double.parseDouble(clock.group(4).replace(',', '.'));
    } catch (DateTimeParseException e) {
      throw row.error(clock.group(1) + " is no date; write it like 2026-01-31");
    }
  }
}
