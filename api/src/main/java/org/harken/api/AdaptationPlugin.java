package org.harken.api;

/** Offers an {@link Adaptation}. */
public interface AdaptationPlugin extends StagePlugin<Adaptation> {}
