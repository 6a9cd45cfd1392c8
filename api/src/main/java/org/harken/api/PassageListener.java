package org.harken.api;

/** A {@link Weighting} or {@link Fusion} implements this too if a {@link Window} is not enough. */
public interface PassageListener {
  /** Takes the passage of the window that the next call will bring. */
  void hear(Passage passage);
}
