package org.harken.api;

import java.util.List;

/** Draws one target's direction from one stream's weighted posteriors. */
@FunctionalInterface
public interface Fusion {
  /** Returns what one window says. Successive windows may overlap. */
  Belief fuse(Window window, Weights weights);

  /** Returns the candidate directions of one window or of several pooled, the answer first. */
  default List<Peak> rank(Belief belief) {
    return belief.peaks();
  }
}
