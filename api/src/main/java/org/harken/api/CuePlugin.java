package org.harken.api;

/** Offers a {@link CueExtractor}. Its blueprint declares the cues with {@link Layout#withCues}. */
public interface CuePlugin extends StagePlugin<CueExtractor> {}
