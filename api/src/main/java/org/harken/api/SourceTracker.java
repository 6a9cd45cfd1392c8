package org.harken.api;

import java.util.List;
import java.util.Optional;

/** Decides for one target of one stream whether it is present, and which sources it has. */
@FunctionalInterface
public interface SourceTracker {
  /** Sums up a recording, for a call that gives one answer at its end. */
  @FunctionalInterface
  interface Summary {
    /**
     * Takes the next window of the recording, which is some seconds long.
     *
     * @param steps all of that window, one or more
     * @param tracks what the tracker made of each
     * @param isLast whether the recording ends with it
     * @return what all windows so far say, relative to the head at the last step
     */
    Tracks add(List<FusedStep> steps, List<Tracks> tracks, boolean isLast);

    /** Returns what the window that was added last says alone. */
    default Optional<Tracks> lastWindow() {
      return Optional.empty();
    }
  }

  /** Takes the next step. Time may have passed since the last, while its target was not wanted. */
  Tracks next(FusedStep step);

  /** Starts the summary of this stream. By default it is the last step that had the target. */
  default Summary summary() {
    return new LastPresent();
  }
}
