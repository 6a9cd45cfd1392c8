package org.harken.recurrent;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.harken.api.SourceModel;
import org.harken.numerics.Graph;

/**
 * What one network makes of each source model. That takes as long as hearing a short clip does, so
 * all streams share it.
 */
final class EmbeddingCache {
  private final Map<SourceModel, Conditioning.Source> known =
      Collections.synchronizedMap(new WeakHashMap<>());
  private final RecurrentModel model;

  EmbeddingCache(RecurrentModel model) {
    this.model = model;
  }

  Conditioning.Source of(SourceModel source) {
    return known.computeIfAbsent(source, this::embedded);
  }

  private Conditioning.Source embedded(SourceModel source) {
    float[][] levels =
        EnrolmentClips.levels(
            EnrolmentClips.clips(source, model.layout().bands()), model.pooling());
    return Conditioning.Source.of(Graph.answering(model.network()), levels, model.bands());
  }
}
