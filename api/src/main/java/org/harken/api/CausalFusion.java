package org.harken.api;

import java.util.Optional;

/**
 * A fusion that carries its belief from step to step. {@link #fuse} is given each frame of the
 * stream once and in order, silent ones too, about 100 ms at a time, and says where the target is
 * now.
 */
public interface CausalFusion extends Fusion {
  /** Returns for how many seconds a source stays present after its last sound: 1.3 by default. */
  default double holdSeconds() {
    return 1.3;
  }

  /** Tells it, before a step, how many degrees the head turns to the left by that step's end. */
  void turn(double degrees);

  /**
   * Returns for each azimuth the chance, after the last step, that some source of the target's kind
   * is there, whatever is elsewhere. Without it, several sources are read from the belief's peaks.
   */
  default Optional<double[]> occupancy() {
    return Optional.empty();
  }
}
