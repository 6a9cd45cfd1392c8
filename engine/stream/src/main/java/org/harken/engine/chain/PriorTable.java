package org.harken.engine.chain;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.harken.api.Azimuth;
import org.harken.io.text.Row;
import org.harken.io.text.Table;

/** Reads a table of {@code time,azimuth[,spread]}. */
final class PriorTable {
  private static final String TIME = "time";
  private static final String AZIMUTH = "azimuth";
  private static final String SPREAD = "spread";
  private static final double USUAL_SPREAD = 10;

  /** Longer than any recording, and far less than the seconds since 1970. */
  private static final double LATEST_SECONDS = 1e8;

  private PriorTable() {}

  /** Rows of one time are several places at once, and a row with no azimuth is none. */
  static NavigableMap<Double, Prior> read(Path file) {
    Map<Double, List<Prior>> places = new HashMap<>();
    for (Row row : Table.read(file, List.of(TIME, AZIMUTH), List.of(SPREAD))) {
      if (row.number(TIME) > LATEST_SECONDS) {
        throw row.error(
            "this time looks like a clock's; count seconds from the start of the audio");
      }
      List<Prior> atOnce = places.computeIfAbsent(row.number(TIME), time -> new ArrayList<>());
      double spread = row.optional(SPREAD).isPresent() ? row.number(SPREAD) : USUAL_SPREAD;
      if (spread <= 0) {
        throw row.error("a spread is a number of degrees above 0, not " + spread);
      }
      if (row.optional(AZIMUTH).isPresent()) {
        atOnce.add(Prior.near(List.of(new Azimuth(row.number(AZIMUTH))), spread));
      }
    }
    return new TreeMap<>(Maps.transformValues(places, Prior::anyOf));
  }
}
