package org.harken.engine.diarisation;

import java.util.Arrays;
import java.util.List;
import org.harken.api.Azimuth;
import org.harken.api.Belief;
import org.harken.api.Peak;
import org.harken.api.VoicePrint;

/**
 * A few seconds at most of speech from one place. It is all that is kept of a recording.
 *
 * @param start in seconds
 * @param end in seconds
 * @param place where its bins point
 * @param votes for each direction of the room, by the fusion, which tells front from back better
 * @param strength the seconds that it would have lasted if all bins had been loud and its own
 * @param presence the highest chance that the fusion gave the target during it
 * @param print of its voice
 */
record Piece(
    double start,
    double end,
    Place place,
    double[] votes,
    double strength,
    double presence,
    VoicePrint print) {
  double seconds() {
    return end - start;
  }

  Piece withoutPrint() {
    return new Piece(start, end, place, votes, strength, presence, VoicePrint.NONE);
  }

  /** Returns the direction in the room that some pieces vote for. */
  static Azimuth azimuth(List<Piece> pieces) {
    double[] sum = new double[pieces.get(0).votes.length];
    for (Piece piece : pieces) {
      if (piece.votes.length == sum.length) {
        Arrays.setAll(sum, cell -> sum[cell] + piece.votes[cell]);
      }
    }
    double total = Arrays.stream(sum).sum();
    Arrays.setAll(sum, cell -> sum[cell] / total);
    return new Belief(sum, 1).best().map(Peak::azimuth).orElse(pieces.get(0).place.azimuth());
  }
}
