package org.harken.io.text;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import org.harken.api.Azimuth;

/** Reads the angles of a yaw log as degrees to the left, and keeps what makes them doubtful. */
final class YawAngles {
  private static final double LEAST_TELLING_RADIANS = 0.3;
  private static final double LEAST_TELLING_TILT = 30;

  private final boolean quaternions;
  private final OptionalDouble unit;
  private final int sign;
  private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();
  private double mostTilt;

  YawAngles(Row first, boolean clockwise) {
    String heading = first.heading(YawColumns.ANGLE);
    quaternions = !first.heading(YawColumns.QUATERNION.get(0)).isEmpty();
    unit = YawColumns.angleUnit(heading);
    sign = clockwise || YawColumns.isCompass(heading) ? -1 : 1;
  }

  Azimuth yaw(Row row) {
    double value = quaternions ? turnAboutZ(row) : row.number(YawColumns.ANGLE);
    values.accept(value);
    // Whole turns are dropped first, or a huge count of radians would overflow.
    double size = unit.orElse(1);
    return new Azimuth(sign * (value % (360 / size)) * size + 0.0);
  }

  /** Returns what the user should check, to follow the file's name. */
  Optional<String> doubt() {
    double range = values.getMax() - values.getMin();
    if (quaternions) {
      return Optional.of(
              "tilts more than it turns; its quaternions are read with z up, so if y is up exchange those columns")
          .filter(words -> mostTilt > Math.max(LEAST_TELLING_TILT, Math.min(range, 60)));
    }
    double largest = Math.max(values.getMax(), -values.getMin());
    return Optional.of(
            "stays within 6.3 of 0, and is read as degrees; if it is in radians, head the column 'yaw (rad)', or else 'yaw (deg)'")
        .filter(words -> unit.isEmpty() && largest < 6.3 && range > LEAST_TELLING_RADIANS);
  }

  private double turnAboutZ(Row row) {
    double[] q = YawColumns.QUATERNION.stream().mapToDouble(row::number).toArray();
    double size = Math.hypot(Math.hypot(q[0], q[1]), Math.hypot(q[2], q[3]));
    if (size == 0 || Double.isInfinite(size)) {
      throw row.error("the quaternion is no rotation; remove the row");
    }
    double w = q[0] / size;
    double x = q[1] / size;
    double y = q[2] / size;
    double z = q[3] / size;
    mostTilt =
        Math.max(mostTilt, Math.toDegrees(2 * Math.atan2(Math.hypot(x, y), Math.hypot(w, z))));
    return Math.toDegrees(Math.atan2(2 * (w * z + x * y), w * w + x * x - y * y - z * z));
  }
}
