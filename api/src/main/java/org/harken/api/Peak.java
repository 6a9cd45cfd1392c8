package org.harken.api;

/**
 * A direction that stands out.
 *
 * @param azimuth the direction
 * @param probability its strength, from 0 to 1
 */
public record Peak(Azimuth azimuth, double probability) {}
