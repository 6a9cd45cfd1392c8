package org.harken.api;

/**
 * A weighting that hears each frame of its stream once and in order, silent ones too, and carries
 * what it knows from call to call. The host keeps the result for windows that overlap.
 */
public interface CausalWeighting extends Weighting {
  /** Returns the weights of the frames that follow those of the last call. */
  Weights next(Window frames);

  /**
   * Returns those weights in the light of the earlier weighting's, which by default is their
   * product. This is the method that the host calls.
   */
  default Weights next(Window frames, Weights earlier) {
    return next(frames).times(earlier);
  }

  /** Takes the window as the next frames. */
  @Override
  default Weights weigh(Window window, Weights earlier, Adaptation adaptation) {
    return next(window, earlier);
  }
}
