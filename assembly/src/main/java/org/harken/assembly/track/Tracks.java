package org.harken.assembly.track;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harken.api.Azimuth;
import org.harken.api.Belief;

/** Gives the sources of one target lasting identities, by where they are in the room. */
public final class Tracks {
  /**
   * A source that is present.
   *
   * @param chance how sure that is, beside the others
   * @param belief of where it is, relative to the head
   */
  public record Heard(Track track, double chance, Belief belief) {}

  /** A source this far from a track is another one. */
  private static final double GATE_DEGREES = 20;

  // What a match costs, in degrees, if its track is silent, or was on the other side.
  private static final double SILENT_COST = 10;
  private static final double FLIP_COST = 15;

  /** Company must be this sure for this long, or every wobble of a belief would be a talker. */
  private static final double SURE = 0.75;

  private static final double SECONDS_TO_ARRIVE = 0.25;
  private static final int MOST_TRACKS = 32;

  private record Match(Sighting sighting, Track track, boolean flipped, double cost) {}

  private final List<Track> tracks = new ArrayList<>();
  private double before;

  /** Takes the next glimpse, and returns the sources that are present, the surest first. */
  public List<Heard> step(Glimpse glimpse) {
    Map<Sighting, Track> seen = matched(Sighting.all(glimpse), glimpse);
    tracks.stream().filter(track -> !seen.containsValue(track)).forEach(Track::lose);
    tracks.removeIf(track -> !track.wasEverPresent() && !seen.containsValue(track));
    if (tracks.size() > MOST_TRACKS) {
      tracks.remove(Collections.min(tracks, Comparator.comparingDouble(Track::lastSeen)));
    }
    seen.forEach(
        (sighting, track) -> {
          boolean alone = tracks.stream().noneMatch(Track::isPresent);
          if (track.sureFor(sighting.chance() >= SURE, before) >= SECONDS_TO_ARRIVE || alone) {
            track.arrive();
          }
        });
    before = glimpse.time();
    seen.values().removeIf(track -> !track.isPresent());
    List<Sighting> present = List.copyOf(seen.keySet());
    return seen.entrySet().stream()
        .map(
            each ->
                new Heard(
                    each.getValue(),
                    each.getKey().chance(),
                    each.getKey().partOf(glimpse.belief(), present)))
        .toList();
  }

  /** Returns each sighting's track, in their order. The cheapest matches are made first. */
  private Map<Sighting, Track> matched(List<Sighting> sightings, Glimpse glimpse) {
    List<Match> possible = new ArrayList<>();
    for (Sighting sighting : sightings) {
      for (Track track : tracks) {
        match(sighting, track, false, glimpse).ifPresent(possible::add);
        if (track.isPresent() || sighting.mirrorChance() > 0) {
          match(sighting, track, true, glimpse).ifPresent(possible::add);
        }
      }
    }
    possible.sort(Comparator.comparingDouble(Match::cost));
    Map<Sighting, Track> known = new HashMap<>();
    for (Match match : possible) {
      if (!known.containsKey(match.sighting()) && !known.containsValue(match.track())) {
        known.put(match.sighting(), match.track());
        match
            .track()
            .see(match.sighting().azimuth().plus(glimpse.yaw()), match.flipped(), glimpse.time());
      }
    }
    Map<Sighting, Track> all = new LinkedHashMap<>();
    for (Sighting sighting : sightings) {
      Track track = known.get(sighting);
      if (track == null) {
        track = new Track(sighting.azimuth().plus(glimpse.yaw()), glimpse.time());
        tracks.add(track);
      }
      all.put(sighting, track);
    }
    return all;
  }

  private static Optional<Match> match(
      Sighting sighting, Track track, boolean flipped, Glimpse glimpse) {
    Azimuth heard = flipped ? sighting.azimuth().frontBackMirror() : sighting.azimuth();
    double miss = track.missOf(heard.plus(glimpse.yaw()), glimpse.time());
    double cost = miss + (track.isPresent() ? 0 : SILENT_COST) + (flipped ? FLIP_COST : 0);
    return Optional.of(new Match(sighting, track, flipped, cost))
        .filter(match -> miss <= GATE_DEGREES);
  }
}
