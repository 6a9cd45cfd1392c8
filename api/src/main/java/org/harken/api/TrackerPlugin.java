package org.harken.api;

/**
 * Offers a {@link SourceTracker}. Its setup has {@link Layout#NONE}, so that it keeps its state
 * when the earlier stages are swapped. Each belief brings its own grid, which may change at a swap.
 */
public interface TrackerPlugin extends StagePlugin<SourceTracker> {}
