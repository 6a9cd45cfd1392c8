package org.harken.engine.diarisation;

import java.util.ArrayList;
import java.util.List;
import org.harken.api.Azimuth;

/**
 * A stretch in which one person speaks.
 *
 * @param speaker their name
 * @param start in seconds
 * @param end in seconds
 * @param inRoom where they are
 * @param yaw the head's then, in degrees
 */
public record SpeakerTurn(String speaker, double start, double end, Azimuth inRoom, double yaw) {
  /** A shorter silence is part of a turn. */
  private static final double PAUSE_SECONDS = 0.7;

  /** Nobody moves further within such a silence, in degrees straight ahead. */
  private static final double STRIDE = 45;

  /** Returns the turns of one person's pieces, which are in the order of time. */
  static List<SpeakerTurn> all(String speaker, List<Piece> pieces, double length) {
    List<SpeakerTurn> turns = new ArrayList<>();
    for (List<Piece> stay : stays(pieces)) {
      // One short turn says little of front and back, and all those at a seat say much.
      Azimuth seat = Piece.azimuth(stay);
      for (Piece piece : stay) {
        double end = Math.min(length, piece.end());
        SpeakerTurn turn = new SpeakerTurn(speaker, piece.start(), end, seat, piece.place().yaw());
        if (!turns.isEmpty() && turns.get(turns.size() - 1).goesOnIn(turn)) {
          turn = turns.remove(turns.size() - 1).joinedWith(turn);
        }
        turns.add(turn);
      }
    }
    return turns;
  }

  /** Splits pieces wherever their place changes. */
  private static List<List<Piece>> stays(List<Piece> pieces) {
    List<List<Piece>> stays = new ArrayList<>();
    for (Piece piece : pieces) {
      if (stays.isEmpty()
          || stays.get(stays.size() - 1).get(0).place().distanceTo(piece.place())
              > Segmenter.SAME_PLACE) {
        stays.add(new ArrayList<>());
      }
      stays.get(stays.size() - 1).add(piece);
    }
    return stays;
  }

  private boolean goesOnIn(SpeakerTurn later) {
    double silence = later.start - end;
    double moved = new Place(inRoom, yaw).distanceTo(new Place(later.inRoom, later.yaw));
    return silence <= (moved > STRIDE ? 0 : PAUSE_SECONDS);
  }

  private SpeakerTurn joinedWith(SpeakerTurn later) {
    SpeakerTurn longer = end - start >= later.end - later.start ? this : later;
    return new SpeakerTurn(speaker, start, Math.max(end, later.end), longer.inRoom, longer.yaw);
  }
}
