package org.harken.assembly.stream;

import java.util.List;
import java.util.Optional;
import org.harken.api.Belief;
import org.harken.assembly.track.Track;
import org.harken.assembly.track.Tracks;
import org.jspecify.annotations.Nullable;

/** Chooses the one answer for a target at each step of a stream. */
final class Focus {
  /**
   * Ten looks a second are ten chances of a false alarm, so a target that was absent comes back
   * only on stronger evidence than it takes to stay.
   */
  private static final double PRESENCE_TO_ARRIVE = 0.9;

  /** A source that is this much less sure than another has stopped. */
  private static final double FADED = 0.9;

  private boolean present;
  private @Nullable Track followed;

  /** Tells whether the target counts as present, given the next step's belief. */
  boolean admits(Belief belief) {
    present = belief.isPresent() && (present || belief.presence() >= PRESENCE_TO_ARRIVE);
    return present;
  }

  /** Returns the source that was followed before, until it stops, and then the surest. */
  Optional<Tracks.Heard> follow(List<Tracks.Heard> sources) {
    Optional<Tracks.Heard> chosen =
        sources.stream()
            .filter(
                source ->
                    source.track().equals(followed)
                        && source.chance() >= FADED * sources.get(0).chance())
            .findFirst()
            .or(() -> sources.stream().findFirst());
    followed = chosen.map(Tracks.Heard::track).orElse(null);
    return chosen;
  }
}
