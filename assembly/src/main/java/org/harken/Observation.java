package org.harken;

import org.harken.api.Weights;
import org.harken.api.Window;
import org.harken.engine.stream.Result;

/**
 * What the stages made of one window for one target.
 *
 * @param firstFrame the index of the window's first frame in the stream
 * @param window the cues, ratemap and posteriors, relative to the head as it was in each frame
 * @param weights how far each bin belongs to the target
 * @param answer what this window says
 */
public record Observation(long firstFrame, Window window, Weights weights, Localisation answer) {
  static Observation of(Result result) {
    return new Observation(
        result.window().frames().first(),
        result.asWindow(),
        result.window().weights(),
        Localisation.of(result.answers().main()));
  }
}
