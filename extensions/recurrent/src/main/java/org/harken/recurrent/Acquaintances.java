package org.harken.recurrent;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.harken.api.SourceModel;
import org.harken.numerics.Graph;
import org.harken.numerics.Network;

/**
 * What one network makes of each source model. That takes as long as hearing a short clip does, so
 * all streams share it.
 */
final class Acquaintances {
  private final Map<SourceModel, Wanted.Source> known =
      Collections.synchronizedMap(new WeakHashMap<>());
  private final Network network;
  private final int bands;

  Acquaintances(Network network, int bands) {
    this.network = network;
    this.bands = bands;
  }

  Wanted.Source of(SourceModel source) {
    return known.computeIfAbsent(source, this::met);
  }

  private Wanted.Source met(SourceModel source) {
    float[][] levels = Rehearsal.levels(Rehearsal.clips(source, bands), bands);
    return Wanted.Source.of(Graph.answering(network), levels, bands);
  }
}
