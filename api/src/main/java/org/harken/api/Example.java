package org.harken.api;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * A simulated scene with its truth, as the stage in training would meet it.
 *
 * @param window the output of the earlier stages. A localiser's has no frames of posteriors.
 * @param weights the result of the earlier weightings, or all ones
 * @param azimuth where the target is, in the frame of the posteriors; empty if it is absent
 * @param targetShare computes the target's true share of each bin's power. For a localiser only the
 *     direct sound counts as the target's.
 */
public record Example(
    Window window, Weights weights, Optional<Azimuth> azimuth, Supplier<Weights> targetShare) {}
