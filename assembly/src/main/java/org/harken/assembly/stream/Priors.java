package org.harken.assembly.stream;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.harken.api.Azimuth;
import org.harken.assembly.Chain;
import org.harken.assembly.Prior;

/** The priors that a program has given with one stream's blocks, which replace the chain's. */
public final class Priors {
  /** Longer than any window can wait to be judged. */
  private static final double KEPT_SECONDS = 60;

  private final NavigableMap<Double, Optional<Prior>> given = new TreeMap<>();

  /** Expects the target near some directions from a time on, or with none as the chain does. */
  public void expect(double from, List<Azimuth> places, double spread) {
    given.put(from, places.isEmpty() ? Optional.empty() : Optional.of(Prior.near(places, spread)));
    Double needed = given.floorKey(from - KEPT_SECONDS);
    if (needed != null) {
      given.headMap(needed).clear();
    }
  }

  Prior at(Chain chain, double time) {
    return Optional.ofNullable(given.floorEntry(time))
        .flatMap(Map.Entry::getValue)
        .orElseGet(() -> chain.expectation().at(time));
  }
}
