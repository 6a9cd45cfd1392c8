package org.harken.engine.chain;

import java.nio.file.Path;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;

/**
 * The setting {@code expect}: one {@link Prior}, or a table of them over time, as from a camera.
 */
@FunctionalInterface
public interface Expectations {

  /** Returns one prior for all time. */
  static Expectations always(Prior prior) {
    return time -> prior;
  }

  /** Reads a table of {@code time,azimuth[,spread]}. */
  static Expectations from(Path table) {
    NavigableMap<Double, Prior> priors = PriorTable.read(table);
    return time ->
        Optional.ofNullable(priors.floorEntry(time))
            .map(Map.Entry::getValue)
            .orElse(Prior.ANYWHERE);
  }

  /** Returns the prior at a time in seconds. */
  Prior at(double time);
}
