package org.harken.api;

import java.util.Map;

/** Offers a {@link Weighting}, and fits the source models that it needs. */
public interface WeightingPlugin extends StagePlugin<Weighting> {
  /**
   * Checks a target or background before any audio flows.
   *
   * @throws HarkenException if this weighting can't use it
   */
  default void check(Setup setup, SourceModel source) {}

  /** Returns this weighting's tensors for a new {@link SourceModel}, if it needs any. */
  default Map<String, Tensor> enrol(Setup setup, Enrolment enrolment) {
    return Map.of();
  }
}
