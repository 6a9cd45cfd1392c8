package org.harken.host;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.harken.api.Offer;

/**
 * One jar as it was at one time, loaded.
 *
 * @param bundle its number in the framework, which no other version has
 * @param offers its plugins; a library has none
 * @param names the stage and name of each
 */
record Version(long bundle, List<Offer> offers, Set<String> names) {
  static Version of(long bundle, List<Offer> offers) {
    return new Version(
        bundle,
        offers,
        offers.stream()
            .map(offer -> offer.stage() + " " + offer.plugin().name())
            .collect(Collectors.toSet()));
  }

  boolean sharesPluginWith(Version other) {
    return !Collections.disjoint(names, other.names);
  }
}
