package org.harken.io.text;

/**
 * A turn, as RTTM has it.
 *
 * @param speaker whose it is
 * @param start in seconds
 * @param end in seconds
 */
public record Segment(String speaker, double start, double end) {}
