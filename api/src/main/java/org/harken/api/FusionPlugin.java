package org.harken.api;

/** Offers a {@link Fusion}. */
public interface FusionPlugin extends StagePlugin<Fusion> {}
