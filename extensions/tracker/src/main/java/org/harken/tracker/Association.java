package org.harken.tracker;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.harken.api.Azimuth;
import org.harken.api.FusedStep;

/** Gives the detections of one target lasting identities, by where they are in the room. */
final class Association {
  // What a match costs, in degrees, if its track is silent, or was on the other side.
  private static final double SILENT_COST = 10;
  private static final double FLIP_COST = 15;

  private static final int MOST_TRACKS = 32;

  /** A detection with its track. It is flipped if the track was on the other side before. */
  record Match(Detection detection, Track track, boolean flipped, double cost) {}

  private final Rules rules;
  private final List<Track> tracks = new ArrayList<>();

  Association(Rules rules) {
    this.rules = rules;
  }

  /** Takes the next step, and returns the sources that are present, the surest first. */
  List<Match> next(FusedStep step, List<Detection> detections) {
    List<Match> matches = matched(detections, step);
    List<Track> seen = matches.stream().map(Match::track).toList();
    tracks.stream().filter(track -> !seen.contains(track)).forEach(Track::lose);
    tracks.removeIf(track -> !track.wasEverPresent() && !seen.contains(track));
    if (tracks.size() > MOST_TRACKS) {
      tracks.remove(Collections.min(tracks, Comparator.comparingDouble(Track::lastSeen)));
    }
    for (Match match : matches) {
      // Company must be sure for a while, or every wobble of a belief would be a talker.
      boolean alone = tracks.stream().noneMatch(Track::isPresent);
      boolean sure = match.detection().chance() >= rules.company();
      if (match.track().sureFor(sure, step.start()) >= rules.of(Rule.DELAY) || alone) {
        match.track().arrive();
      }
    }
    return matches.stream().filter(match -> match.track().isPresent()).toList();
  }

  /** Returns every track that it remembers. */
  List<Track> tracks() {
    return tracks;
  }

  /** Returns a match for each detection, in their order. The cheapest matches are made first. */
  private List<Match> matched(List<Detection> detections, FusedStep step) {
    List<Match> possible = new ArrayList<>();
    for (Detection detection : detections) {
      for (Track track : tracks) {
        match(detection, track, false, step).ifPresent(possible::add);
        if (track.isPresent() || detection.mirrorChance() > 0) {
          match(detection, track, true, step).ifPresent(possible::add);
        }
      }
    }
    possible.sort(Comparator.comparingDouble(Match::cost));
    Map<Detection, Match> made = new HashMap<>();
    Set<Track> taken = new HashSet<>();
    for (Match match : possible) {
      if (!made.containsKey(match.detection()) && taken.add(match.track())) {
        made.put(match.detection(), match);
        match
            .track()
            .see(match.detection().azimuth().plus(step.yaw()), match.flipped(), step.end());
      }
    }
    return detections.stream()
        .map(detection -> made.computeIfAbsent(detection, lone -> newcomer(lone, step)))
        .toList();
  }

  private Match newcomer(Detection detection, FusedStep step) {
    Track track = new Track(detection.azimuth().plus(step.yaw()), step.end());
    tracks.add(track);
    return new Match(detection, track, false, 0);
  }

  private Optional<Match> match(Detection detection, Track track, boolean flipped, FusedStep step) {
    Azimuth heard = flipped ? detection.azimuth().frontBackMirror() : detection.azimuth();
    double miss = track.missOf(heard.plus(step.yaw()), step.end(), rules);
    double cost = miss + (track.isPresent() ? 0 : SILENT_COST) + (flipped ? FLIP_COST : 0);
    return Optional.of(new Match(detection, track, flipped, cost))
        .filter(match -> miss <= track.gate(step, rules));
  }
}
