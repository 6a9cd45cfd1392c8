package org.harken.api;

/** Offers a {@link Spectrum}. */
public interface SpectrumPlugin extends StagePlugin<Spectrum> {}
