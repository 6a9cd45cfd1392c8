package org.harken.io.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.harken.api.Azimuth;
import org.harken.io.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Where a head pointed over time: seconds from the start of the audio, and degrees to the left. The
 * rows of a pipe are added as they come, so any thread may ask it.
 */
public final class YawLog {
  private final Path file;
  private final boolean clockwise;
  private final double offset;
  private final Consumer<String> warnings;
  private double[] times = new double[1024];
  private float[] degrees = new float[times.length];
  private int count;
  private @Nullable YawClock clock;
  private @Nullable YawAngles angles;
  private boolean complete;
  private @Nullable RuntimeException failure;

  /**
   * Names a column of times with one of angles or four of a quaternion, or two with no header.
   *
   * @param clockwise whether its angles count to the right, though its header does not show it
   * @param offset the seconds to add to its times
   */
  public YawLog(Path file, boolean clockwise, double offset, Consumer<String> warnings) {
    this.file = file;
    this.clockwise = clockwise;
    this.offset = offset;
    this.warnings = warnings;
  }

  /** Reads a whole log whose times need no offset. */
  public static YawLog read(Path file, boolean clockwise, Consumer<String> warnings) {
    return new YawLog(file, clockwise, 0, warnings).whole();
  }

  /** Reads all of it, and returns it. */
  public YawLog whole() {
    read(Limits.YAW_CHARACTERS, Limits.YAW_ROWS);
    return this;
  }

  /** Does the same for a file. A pipe is read in the background, and may go on for ever. */
  public YawLog asItComes() {
    if (Files.isRegularFile(file) || Files.isDirectory(file) || !Files.exists(file)) {
      return whole();
    }
    Thread reader = new Thread(this::follow, "harken-yaw");
    reader.setDaemon(true);
    reader.start();
    return this;
  }

  /** Waits for the rows up to a time or for the last, and tells whether they came soon enough. */
  public synchronized boolean await(double seconds, Duration patience) {
    long started = System.nanoTime();
    while (failure == null && !complete && (count == 0 || end() < seconds)) {
      long millis = patience.minusNanos(System.nanoTime() - started).toMillis();
      if (millis <= 0) {
        return false;
      }
      try {
        wait(millis);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return false;
      }
    }
    if (failure != null) {
      throw failure;
    }
    return true;
  }

  /** Returns the time of the first row. */
  public synchronized double start() {
    return times[0];
  }

  /** Returns the time of the last row so far. */
  public synchronized double end() {
    return times[Math.max(0, count - 1)];
  }

  /**
   * Returns the yaw in (-180, 180]. It turns the short way between rows and holds past the ends.
   */
  public synchronized double degreesAt(double seconds) {
    int found = Arrays.binarySearch(times, 0, count, seconds);
    int before = Math.max(0, found >= 0 ? found : -found - 2);
    Azimuth yaw = new Azimuth(degrees[before]);
    if (seconds <= times[before] || before >= count - 1) {
      return yaw.degrees();
    }
    double turn = new Azimuth(degrees[before + 1] - yaw.degrees()).degrees();
    return yaw.plus(turn * ((seconds - times[before]) / (times[before + 1] - times[before])))
        .degrees();
  }

  private void follow() {
    try {
      read(Long.MAX_VALUE, Long.MAX_VALUE);
    } catch (RuntimeException e) {
      synchronized (this) {
        failure = e;
        notifyAll();
      }
    }
  }

  private void read(long mostCharacters, long mostRows) {
    Table.forEach(file, YawColumns.COLUMNS, mostCharacters, mostRows, this::add);
    synchronized (this) {
      Objects.requireNonNull(angles)
          .doubt()
          .ifPresent(doubt -> warnings.accept(file + " " + doubt));
      complete = true;
      notifyAll();
    }
  }

  private synchronized void add(Row row) {
    if (clock == null || angles == null) {
      clock = new YawClock(row);
      angles = new YawAngles(row, clockwise);
      if (clock.countsFromFirstRow()) {
        warnings.accept(
            file
                + " gives clock times, so its first row is taken for the start of the audio, plus any --yaw-offset");
      }
    }
    double time = clock.seconds(row) + offset;
    float yaw = (float) angles.yaw(row).degrees();
    if (!Double.isFinite(time) || (count > 0 && time < end())) {
      throw row.error(
          "its time, "
              + (time - offset)
              + " s, is before that of the row above; times must not fall");
    }
    // A tracker with a coarse clock repeats a time, and its later pose is the truer one.
    if (count > 0 && time == end()) {
      count--;
    }
    if (count == times.length) {
      // Only a pipe has more rows than a file may, and its oldest were used long ago.
      int first = count > Limits.YAW_ROWS ? count / 2 : 0;
      count -= first;
      times = Arrays.copyOfRange(times, first, first + 2 * count);
      degrees = Arrays.copyOfRange(degrees, first, first + 2 * count);
    }
    times[count] = time;
    degrees[count++] = yaw;
    notifyAll();
  }
}
