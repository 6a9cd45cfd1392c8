package org.harken.engine.diarisation;

import java.util.Comparator;
import java.util.HashSet;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.harken.api.VoicePrint;

/** Some pieces that are taken for one person's. */
final class Group {
  /** The log odds that the voice at a seat is the one that was there before. */
  static final double SAME_SEAT = 4;

  /** The log odds against each change of seat. People rarely move, and hardly ever to and fro. */
  private static final double MOVE = 1.5;

  /** The same against each second in which both speak. */
  private static final double OVERLAP = 6;

  private final NavigableSet<Piece> pieces =
      new TreeSet<>(
          Comparator.comparingDouble(Piece::start)
              .thenComparingDouble(piece -> piece.place().azimuth().degrees()));
  private VoicePrint print = VoicePrint.NONE;
  private double seconds;

  Group(Piece first) {
    add(first);
  }

  void add(Piece piece) {
    pieces.add(piece);
    print = print.plus(piece.print());
    seconds += piece.seconds();
  }

  /** Returns its pieces in the order of time. */
  NavigableSet<Piece> pieces() {
    return pieces;
  }

  VoicePrint print() {
    return print;
  }

  double seconds() {
    return seconds;
  }

  /**
   * Returns how far a piece is from where this person spoke just before or after it, in degrees.
   */
  double distanceTo(Piece piece) {
    return Stream.of(pieces.headSet(piece, false).descendingSet(), pieces.tailSet(piece, true))
        .flatMap(side -> side.stream().limit(3))
        .mapToDouble(near -> near.place().distanceTo(piece.place()))
        .min()
        .orElseThrow();
  }

  /** Returns the log odds that another is the same person, by when and where the two spoke. */
  double oddsByPlace(Group other) {
    Group small = seconds < other.seconds ? this : other;
    Group large = small.equals(this) ? other : this;
    double overlap = 0;
    double atSameSeat = 0;
    Set<Optional<Piece>> visits = new HashSet<>();
    for (Piece piece : small.pieces) {
      Optional<Piece> before = Optional.ofNullable(large.pieces.floor(piece));
      Optional<Piece> after = Optional.ofNullable(large.pieces.higher(piece));
      overlap +=
          before.map(near -> overlap(near, piece)).orElse(0.0)
              + after.map(near -> overlap(near, piece)).orElse(0.0);
      if (large.distanceTo(piece) <= Segmenter.SAME_PLACE) {
        atSameSeat += piece.seconds();
      } else {
        visits.add(before);
      }
    }
    // A visit between two of the other's pieces is a move there and a move back.
    long moves =
        visits.stream()
            .mapToLong(
                before -> before.isEmpty() || before.get().equals(large.pieces.last()) ? 1 : 2)
            .sum();
    return SAME_SEAT * atSameSeat / small.seconds - MOVE * moves - OVERLAP * overlap;
  }

  private static double overlap(Piece first, Piece second) {
    return Math.max(
        0, Math.min(first.end(), second.end()) - Math.max(first.start(), second.start()));
  }
}
