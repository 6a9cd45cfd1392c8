package org.harken.io.room;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.harken.api.Azimuth;

/** Puts many directions into few words, such as "-90 to 90 in steps of 5, 180". */
final class AzimuthList {
  private static final int SHORTEST_RUN = 4;
  private static final int MOST_PARTS = 24;

  private AzimuthList() {}

  static String describe(List<Azimuth> azimuths) {
    double[] degrees = azimuths.stream().mapToDouble(Azimuth::degrees).sorted().toArray();
    List<String> parts = new ArrayList<>();
    int first = 0;
    while (first < degrees.length && parts.size() < MOST_PARTS) {
      int last = endOfRun(degrees, first);
      if (last - first + 1 >= SHORTEST_RUN) {
        String step = format(degrees[first + 1] - degrees[first]);
        parts.add(format(degrees[first]) + " to " + format(degrees[last]) + " in steps of " + step);
        first = last + 1;
      } else {
        parts.add(format(degrees[first++]));
      }
    }
    return String.join(", ", parts)
        + (first < degrees.length ? " and " + (degrees.length - first) + " more" : "");
  }

  static String format(double degrees) {
    return BigDecimal.valueOf(degrees)
        .setScale(1, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static int endOfRun(double[] degrees, int first) {
    int last = first;
    while (last + 1 < degrees.length
        && Math.abs(degrees[last + 1] - degrees[last] - (degrees[first + 1] - degrees[first]))
            < 0.01) {
      last++;
    }
    return last;
  }
}
