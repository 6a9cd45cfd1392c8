package org.harken.engine.extract;

import com.google.common.collect.Streams;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.harken.api.Azimuth;
import org.harken.api.Belief;
import org.harken.api.FusedStep;
import org.harken.api.Tracks;
import org.harken.engine.stream.Result;

/** One step, and what the tracker made of it. */
record Sighting(FusedStep step, Tracks tracks) {
  /** Returns the steps of a window and of the one that follows it. */
  static List<Sighting> all(Result window, Optional<Result> following) {
    return Stream.concat(Stream.of(window), following.stream())
        .flatMap(each -> Streams.zip(each.steps().stream(), each.tracks().stream(), Sighting::new))
        .toList();
  }

  static Sighting last(Result result) {
    int last = result.steps().size() - 1;
    return new Sighting(result.steps().get(last), result.tracks().get(last));
  }

  /** Returns where in the room the one answer is, if there is one. */
  Optional<Azimuth> answer() {
    return tracks.isPresent() ? place(tracks.belief()) : Optional.empty();
  }

  /** Returns where in the room each source is, by the tracker's ids. */
  Map<Integer, Azimuth> places() {
    Map<Integer, Azimuth> places = new LinkedHashMap<>();
    tracks.sources().forEach((id, belief) -> place(belief).ifPresent(at -> places.put(id, at)));
    return places;
  }

  /** Tells whether the fusion hears the target, and the tracker knows that it is someone else. */
  boolean isOverruled() {
    return step.belief().isPresent()
        && tracks.belief().presence() < step.belief().presence() / 2
        && !tracks.isPresent();
  }

  private Optional<Azimuth> place(Belief belief) {
    return belief.best().map(peak -> peak.azimuth().plus(step.yaw()));
  }
}
