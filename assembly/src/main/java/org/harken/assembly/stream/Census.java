package org.harken.assembly.stream;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.harken.api.Belief;
import org.harken.assembly.track.Track;
import org.harken.assembly.track.Tracks;

/** Sums up where each source of one target was over a recording. */
final class Census {
  /** A source stays present for a second, so a briefer presence was an impression taken back. */
  private static final double HELD_SECONDS = 0.8;

  /** One of several sources is reported near where it was last heard. */
  private static final double REMEMBERED_SECONDS = 1;

  private static final class Tally {
    double[] inRoom = {};
    double presence;
    double run;
    boolean held;
  }

  private final Map<Track, Tally> tallies = new LinkedHashMap<>();
  private double before;

  void add(Attention.Beat beat) {
    double seconds = beat.glimpse().time() - before;
    before = beat.glimpse().time();
    List<Track> present = beat.sources().stream().map(Tracks.Heard::track).toList();
    tallies.forEach((track, tally) -> tally.run = present.contains(track) ? tally.run : 0);
    tallies.entrySet().removeIf(each -> !each.getValue().held && !present.contains(each.getKey()));
    for (Tracks.Heard heard : beat.sources()) {
      Tally tally = tallies.computeIfAbsent(heard.track(), track -> new Tally());
      double[] now = HeadTurns.afterTurn(heard.belief().probabilities(), -beat.glimpse().yaw());
      double[] earlier = tally.inRoom.length == now.length ? tally.inRoom : new double[now.length];
      // A source that is fading says little new.
      double say =
          Math.min(1, seconds / REMEMBERED_SECONDS) * Math.pow(heard.belief().presence(), 4);
      tally.inRoom =
          IntStream.range(0, now.length)
              .mapToDouble(i -> (1 - say) * earlier[i] + say * now[i])
              .toArray();
      tally.presence = Math.max(tally.presence, heard.belief().presence());
      tally.run += seconds;
      tally.held |= tally.run >= HELD_SECONDS;
    }
  }

  /** Counts those that are present as the recording ends, which can't be taken back. */
  void finish() {
    tallies.values().forEach(tally -> tally.held = true);
  }

  /** Returns the sources so far, in the order of their first sound. */
  List<Track> tracks() {
    return tallies.entrySet().stream()
        .filter(each -> each.getValue().held)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Returns where one of them was, relative to the head at some yaw. */
  Belief belief(Track track, double yaw) {
    Tally tally = Objects.requireNonNull(tallies.get(track));
    double total = Arrays.stream(tally.inRoom).sum();
    return new Belief(
        HeadTurns.afterTurn(Arrays.stream(tally.inRoom).map(p -> p / total).toArray(), yaw),
        tally.presence);
  }
}
