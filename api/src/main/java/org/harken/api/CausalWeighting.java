package org.harken.api;

/**
 * A weighting that hears each frame of its stream once and in order, silent ones too, and carries
 * what it knows from call to call. The host keeps the result for windows that overlap, and
 * multiplies it by the earlier weighting's.
 */
public interface CausalWeighting extends Weighting {
  /** Returns the weights of the frames that follow those of the last call. */
  Weights next(Window frames);

  /** Takes the window as the next frames. */
  @Override
  default Weights weigh(Window window, Weights earlier, Adaptation adaptation) {
    return next(window).times(earlier);
  }
}
