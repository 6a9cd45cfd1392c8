package org.harken.io.text;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.harken.api.Azimuth;
import org.harken.io.Limits;

/** Where a head pointed over time: seconds from the start of the audio, and degrees to the left. */
public final class YawLog {
  private static final String TIME = "time";
  private static final String DEGREES = "degrees";
  private static final Columns COLUMNS =
      new Columns(List.of(TIME, DEGREES), List.of(), Map.of("yaw", DEGREES, "seconds", TIME), true);

  private double[] times = new double[1024];
  private float[] degrees = new float[times.length];
  private int count;

  private YawLog() {}

  /** Reads the columns {@code time} and {@code degrees} (or {@code yaw}), or two with no header. */
  public static YawLog read(Path file) {
    YawLog log = new YawLog();
    Table.forEach(file, COLUMNS, Limits.YAW_CHARACTERS, Limits.YAW_ROWS, log::add);
    return log;
  }

  /** Returns the time of the first row. */
  public double start() {
    return times[0];
  }

  /** Returns the time of the last row. */
  public double end() {
    return times[count - 1];
  }

  /**
   * Returns the yaw in (-180, 180]. It turns the short way between rows and holds past the ends.
   */
  public double degreesAt(double seconds) {
    int found = Arrays.binarySearch(times, 0, count, seconds);
    int before = Math.max(0, found >= 0 ? found : -found - 2);
    Azimuth yaw = new Azimuth(degrees[before]);
    if (seconds <= times[before] || before == count - 1) {
      return yaw.degrees();
    }
    double turn = new Azimuth(degrees[before + 1] - yaw.degrees()).degrees();
    return yaw.plus(turn * ((seconds - times[before]) / (times[before + 1] - times[before])))
        .degrees();
  }

  private void add(Row row) {
    double time = row.number(TIME);
    if (count > 0 && time <= end()) {
      throw row.error("time " + time + " is not after " + end() + "; times must rise");
    }
    if (count == times.length) {
      times = Arrays.copyOf(times, 2 * count);
      degrees = Arrays.copyOf(degrees, 2 * count);
    }
    times[count] = time;
    degrees[count++] = (float) new Azimuth(row.number(DEGREES)).degrees();
  }
}
