package org.harken.engine.stream;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.harken.api.Azimuth;
import org.harken.api.FusedStep;
import org.harken.api.Tracks;
import org.harken.api.Window;
import org.harken.engine.chain.Prior;
import org.harken.engine.chain.Target;

/**
 * What the engine made of one target in the latest step of a live stream, or the latest window of a
 * recording.
 *
 * @param target what was listened for
 * @param window the frames that end with it, and their weights
 * @param steps what the fusion said in its new frames
 * @param tracks what the tracker made of each of those
 * @param numbers of the sources that count so far, by the tracker's ids
 * @param answers what this step or window says
 * @param soFar where in the room the target is by all of a recording up to here
 * @param prior where the target is expected at its end
 * @param claims of its new frames, which are worked out when first asked for
 */
public record Result(
    Target target,
    WeightedFrames window,
    List<FusedStep> steps,
    List<Tracks> tracks,
    Map<Integer, Integer> numbers,
    Answers answers,
    Optional<Azimuth> soFar,
    Prior prior,
    Supplier<Claims> claims) {
  /** Returns this with only its first so many steps, as a live stream would have had it then. */
  public Result until(int count) {
    return new Result(
        target,
        window,
        steps.subList(0, count),
        tracks.subList(0, count),
        numbers,
        answers,
        soFar,
        prior,
        claims);
  }

  /** Returns its frames as the weightings saw them. */
  public Window asWindow() {
    return window.frames().window(target.source(), target.background());
  }
}
