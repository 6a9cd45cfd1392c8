package org.harken.api;

/** Offers a {@link Frontend}. Its blueprint starts the layout with {@link Layout#of}. */
public interface FrontendPlugin extends StagePlugin<Frontend> {}
