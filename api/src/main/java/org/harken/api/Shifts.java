package org.harken.api;

/**
 * What is added to the means of the two source models, in the ratemap's units.
 *
 * @param target for each band
 * @param background for each band: the paper's β
 */
public record Shifts(float[] target, float[] background) {}
