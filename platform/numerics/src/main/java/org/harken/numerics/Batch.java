package org.harken.numerics;

import java.util.function.Consumer;

/**
 * Rows to learn from.
 *
 * @param inputs one row for each case
 * @param lossGradient replaces the network's scores for those rows by the loss's gradient there
 */
public record Batch(float[][] inputs, Consumer<float[][]> lossGradient) {}
