package org.harken.io.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.harken.api.Azimuth;
import org.harken.io.Limits;

/** Where a head pointed over time: seconds from the start of the audio, and degrees to the left. */
public final class YawLog {

  private double[] times = new double[1024];
  private float[] degrees = new float[times.length];
  private int count;

  private final YawClock clock;
  private final YawAngles angles;

  private YawLog(Row first, boolean clockwise) {
    clock = new YawClock(first);
    angles = new YawAngles(first, clockwise);
  }

  /**
   * Reads a column of times with one of angles or four of a quaternion, or two with no header.
   *
   * @param clockwise whether its angles count to the right, though its header does not show it
   */
  public static YawLog read(Path file, boolean clockwise, Consumer<String> warnings) {
    List<YawLog> started = new ArrayList<>();
    Table.forEach(
        file,
        YawColumns.COLUMNS,
        Limits.YAW_CHARACTERS,
        Limits.YAW_ROWS,
        row -> {
          if (started.isEmpty()) {
            started.add(new YawLog(row, clockwise));
          }
          started.get(0).add(row);
        });
    YawLog log = started.get(0);
    if (log.clock.countsFromFirstRow()) {
      warnings.accept(
          file
              + " gives clock times, so its first row is taken for the start of the audio, plus any --yaw-offset");
    }
    log.angles.doubt().ifPresent(doubt -> warnings.accept(file + " " + doubt));
    return log;
  }

  /** Adds seconds to every time of this log, and returns it. */
  public YawLog shiftedBy(double seconds) {
    Arrays.setAll(times, row -> times[row] + seconds);
    return this;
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
    double time = clock.seconds(row);
    if (!Double.isFinite(time) || (count > 0 && time < end())) {
      throw row.error(
          "its time, " + time + " s, is before that of the row above; times must not fall");
    }
    // A tracker with a coarse clock repeats a time, and its later pose is the truer one.
    if (count > 0 && time == end()) {
      count--;
    }
    if (count == times.length) {
      times = Arrays.copyOf(times, 2 * count);
      degrees = Arrays.copyOf(degrees, 2 * count);
    }
    times[count] = time;
    degrees[count++] = (float) angles.yaw(row).degrees();
  }
}
