package org.harken.tracker;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harken.api.Belief;
import org.harken.api.FusedStep;
import org.harken.api.Talker;
import org.harken.api.Tracks;

/** Sums up where each source of one target was over a recording. */
final class Census {
  private static final class Tally {
    double[] inRoom = {};
    double presence;
    double run;
    boolean confirmed;
    double since;

    /** The seconds for which it has had each name. */
    final Map<Optional<String>, Double> names = new LinkedHashMap<>();

    /** A voice takes a moment to be known, so the time with no name counts for half. */
    Optional<String> name() {
      return names.keySet().stream()
          .max(
              Comparator.comparingDouble(
                  name -> names.getOrDefault(name, 0.0) / (name.isPresent() ? 1 : 2)))
          .flatMap(name -> name);
    }
  }

  private final Rules rules;
  private final Map<Integer, Tally> tallies = new LinkedHashMap<>();

  Census(Rules rules) {
    this.rules = rules;
  }

  void add(FusedStep step, Tracks tracks) {
    Map<Integer, Belief> sources = tracks.sources();
    tallies.keySet().removeAll(tracks.corrections().keySet());
    tallies
        .entrySet()
        .removeIf(each -> !each.getValue().confirmed && !sources.containsKey(each.getKey()));
    sources.forEach(
        (id, belief) -> add(tallies.computeIfAbsent(id, key -> new Tally()), step, belief));
    tracks
        .talkers()
        .forEach(
            (id, talker) -> {
              Tally tally = Objects.requireNonNull(tallies.get(id));
              tally.since = talker.since();
              tally.names.merge(talker.name(), step.end() - step.start(), Double::sum);
            });
  }

  /** Returns each source's last turn, and the name that it has had for longest. */
  Map<Integer, Talker> talkers() {
    Map<Integer, Talker> talkers = new HashMap<>();
    tallies.forEach((id, tally) -> talkers.put(id, new Talker(false, tally.since, tally.name())));
    return talkers;
  }

  private void add(Tally tally, FusedStep step, Belief belief) {
    double seconds = step.end() - step.start();
    double[] now = belief.afterTurn(-step.yaw()).probabilities();
    double[] earlier = tally.inRoom.length == now.length ? tally.inRoom : new double[now.length];
    // A source that is fading says little new.
    double weight = Math.min(1, seconds / rules.of(Rule.MEMORY)) * Math.pow(belief.presence(), 4);
    tally.inRoom =
        IntStream.range(0, now.length)
            .mapToDouble(i -> (1 - weight) * earlier[i] + weight * now[i])
            .toArray();
    tally.presence = Math.max(tally.presence, belief.presence());
    tally.run += seconds;
    tally.confirmed |= tally.run >= rules.of(Rule.CONFIRMATION);
  }

  /**
   * Returns the confirmed sources in the order of their first sound, relative to the head at some
   * yaw.
   *
   * @param hasEnded whether those that are present now count too, for they can't be taken back
   */
  Map<Integer, Belief> sources(double yaw, boolean hasEnded) {
    Map<Integer, Belief> sources = new LinkedHashMap<>();
    tallies.forEach(
        (id, tally) -> {
          if (tally.confirmed || hasEnded) {
            double total = Arrays.stream(tally.inRoom).sum();
            double[] chances = Arrays.stream(tally.inRoom).map(p -> p / total).toArray();
            sources.put(id, new Belief(chances, tally.presence).afterTurn(yaw));
          }
        });
    return sources;
  }
}
