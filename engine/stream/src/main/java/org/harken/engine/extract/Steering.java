package org.harken.engine.extract;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harken.engine.chain.Prior;
import org.harken.engine.stream.Region;
import org.harken.engine.stream.Result;

/**
 * Says which directions to extract for which source.
 *
 * @param <K> what tells the sources apart
 */
public interface Steering<K> {

  /** Returns the sources that get their sound even if they are never heard. */
  default List<K> always() {
    return List.of();
  }

  /** Returns the regions before a live stream's first step. */
  default Map<K, Region> before(Prior expected) {
    return Map.of();
  }

  /** Returns the regions from now on in a live stream, by its latest step. */
  default Map<K, Region> after(Result latest) {
    return during(latest, latest.steps().size() - 1, Optional.empty());
  }

  /** Returns the regions during one step of a recording's window, in the light of the next. */
  Map<K, Region> during(Result window, int step, Optional<Result> following);
}
