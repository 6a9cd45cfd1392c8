package org.harken.api;

/** Offers a {@link Localiser}. Its blueprint declares the grid with {@link Layout#withGrid}. */
public interface LocaliserPlugin extends StagePlugin<Localiser> {}
