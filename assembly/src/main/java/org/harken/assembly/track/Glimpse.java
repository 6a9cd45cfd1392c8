package org.harken.assembly.track;

import java.util.Optional;
import java.util.stream.IntStream;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;
import org.harken.assembly.Prior;

/**
 * What a fusion says after one step or window, relative to the head as it then is.
 *
 * @param from the first frame that it is about, counted in its window
 * @param to the frame after the last
 * @param time at its end, in seconds
 * @param yaw the head's at its end
 * @param belief of where one source is
 * @param occupancy for each azimuth the chance that some source is there, if the fusion says
 */
public record Glimpse(
    int from, int to, double time, double yaw, Belief belief, Optional<double[]> occupancy) {
  /** Returns this glimpse with another belief. */
  public Glimpse with(Belief other) {
    return new Glimpse(from, to, time, yaw, other, occupancy);
  }

  /** Returns this glimpse with each direction as likely as its front-back mirror image. */
  public Glimpse folded() {
    return new Glimpse(
        from,
        to,
        time,
        yaw,
        new Belief(folded(belief.probabilities()), belief.presence()),
        occupancy.map(Glimpse::folded));
  }

  private static double[] folded(double[] chances) {
    AzimuthGrid grid = new AzimuthGrid(chances.length);
    return IntStream.range(0, chances.length)
        .mapToDouble(i -> (chances[i] + chances[grid.mirror(i)]) / 2)
        .toArray();
  }

  /** Returns this glimpse in the light of a prior. */
  public Glimpse given(Prior prior) {
    return new Glimpse(
        from, to, time, yaw, prior.applyTo(belief), occupancy.map(prior::applyToEach));
  }
}
