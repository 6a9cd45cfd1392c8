package org.harken.engine.diarisation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import org.harken.api.Voice;

/** Decides how many people there are and whose each piece is, with the whole recording in hand. */
final class Clustering {
  /** A piece so long and strong, in seconds, and so surely the target's, can found a person. */
  private static final double CLEAR_SECONDS = 0.6;

  private static final double CLEAR_STRENGTH = 0.08;
  private static final double CLEAR_PRESENCE = 0.9;

  /** A weaker piece is no speech even at a known seat. */
  private static final double LEAST_STRENGTH = 0.012;

  /** A short piece is placed less exactly than a clear one, so it may be this far from a seat. */
  private static final double NEAR_SEAT = 1.5 * Segmenter.SAME_PLACE;

  /** Someone who says less than this, and under this share of the usual, was misheard. */
  private static final double LEAST_SECONDS = 2.5;

  private static final double LEAST_SHARE = 0.08;

  private record Pair(Group first, Group second, double logOdds) {}

  private final Voice voice;

  Clustering(Voice voice) {
    this.voice = voice;
  }

  /** Returns each person's pieces, for so many people at most if that is known. */
  List<Group> of(List<Piece> pieces, OptionalInt count) {
    List<Piece> inOrder = pieces.stream().sorted(Comparator.comparingDouble(Piece::start)).toList();
    List<Group> groups =
        merged(sittings(inOrder.stream().filter(Clustering::isClear).toList()), 0, count.orElse(1));
    double most = groups.stream().mapToDouble(Group::seconds).max().orElse(0);
    groups.sort(Comparator.comparingDouble(Group::seconds).reversed());
    List<Group> people = new ArrayList<>();
    for (Group group : groups) {
      if (people.size() < count.orElse(0)
          || group.seconds() >= Math.min(LEAST_SECONDS, LEAST_SHARE * most)) {
        people.add(group);
      }
    }
    return assigned(inOrder, merged(people, Double.NEGATIVE_INFINITY, count.orElse(people.size())));
  }

  private static boolean isClear(Piece piece) {
    return piece.seconds() >= CLEAR_SECONDS
        && piece.strength() >= CLEAR_STRENGTH
        && piece.presence() >= CLEAR_PRESENCE;
  }

  /** Each piece goes to who has spoken at its place, unless the voice is another. */
  private List<Group> sittings(List<Piece> pieces) {
    List<Group> sittings = new ArrayList<>();
    for (Piece piece : pieces) {
      sittings.stream()
          .filter(
              sitting ->
                  sitting.distanceTo(piece) <= Segmenter.SAME_PLACE / 2
                      && logOdds(piece, sitting) > 0)
          .max(Comparator.comparingDouble(sitting -> logOdds(piece, sitting)))
          .ifPresentOrElse(sitting -> sitting.add(piece), () -> sittings.add(new Group(piece)));
    }
    return sittings;
  }

  /**
   * Joins the likeliest pair again and again, while its odds are good enough and enough are left.
   */
  private List<Group> merged(List<Group> groups, double leastLogOdds, int fewest) {
    List<Group> left = new ArrayList<>();
    Queue<Pair> pairs = new PriorityQueue<>(Comparator.comparingDouble(Pair::logOdds).reversed());
    Consumer<Group> enter =
        group -> {
          left.stream()
              .map(
                  other ->
                      new Pair(
                          other,
                          group,
                          voice.logLikelihoodRatio(other.print(), group.print())
                              + other.oddsByPlace(group)))
              .filter(pair -> pair.logOdds() > leastLogOdds)
              .forEach(pairs::add);
          left.add(group);
        };
    groups.forEach(enter);
    while (left.size() > fewest && !pairs.isEmpty()) {
      Pair best = pairs.remove();
      List<Group> both = List.of(best.first(), best.second());
      left.removeAll(both);
      pairs.removeIf(pair -> both.contains(pair.first()) || both.contains(pair.second()));
      best.second().pieces().forEach(best.first()::add);
      enter.accept(best.first());
    }
    return left;
  }

  /** Now that the people are known, every piece is given anew, the short and faint ones too. */
  private List<Group> assigned(List<Piece> pieces, List<Group> people) {
    Map<Group, Group> assigned = new LinkedHashMap<>();
    for (Piece piece : pieces) {
      people.stream()
          .filter(
              person ->
                  isClear(piece)
                      || (piece.strength() >= LEAST_STRENGTH
                          && person.distanceTo(piece) <= NEAR_SEAT))
          .max(Comparator.comparingDouble(person -> logOdds(piece, person)))
          .ifPresent(
              person -> {
                Optional.ofNullable(assigned.putIfAbsent(person, new Group(piece)))
                    .ifPresent(known -> known.add(piece));
              });
    }
    return List.copyOf(assigned.values());
  }

  /** The seat counts for less the further off a piece is, but never for less than a move. */
  private double logOdds(Piece piece, Group person) {
    double off = person.distanceTo(piece) / Segmenter.SAME_PLACE;
    return voice.logLikelihoodRatio(piece.print(), person.print())
        + Group.SAME_SEAT * (2 / (1 + off * off * off) - 1);
  }
}
