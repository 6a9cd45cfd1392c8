package org.harken.engine.diarisation;

import com.google.common.primitives.Floats;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harken.api.Azimuth;
import org.harken.api.Belief;
import org.harken.api.Voice;
import org.harken.engine.stream.Claims;
import org.harken.engine.stream.Frames;
import org.harken.engine.stream.Region;
import org.harken.engine.stream.SourcePart;

/** A {@link Piece} that is still being heard. */
final class Burst {
  /** A frame is speech if this share of its bins are loud and the place's own. */
  private static final double SPEAKING = 0.09;

  /** A voice is learned from the blocks in which this share of the loud bins are its own. */
  private static final double PURITY = 0.35;

  /** The fusion may have missed a short word, and then the bins' own votes decide. */
  private static final double BIN_VOTE = 0.2;

  private final List<float[]> speech = new ArrayList<>();
  private final double[] votes;
  private Place place;
  private double start = Double.NaN;
  private double end;
  private double strength;
  private double presence;

  Burst(Place place, Block first) {
    this.place = place;
    votes = new double[first.grid().size()];
    end = first.start();
  }

  Place place() {
    return place;
  }

  /** Returns the time of its last speech. */
  double end() {
    return end;
  }

  double seconds() {
    return Double.isNaN(start) ? 0 : end - start;
  }

  /**
   * Takes a block.
   *
   * @param now where it is heard in the block
   * @param region its part of the room
   * @param later the fusion's belief a moment later, when that has heard the block
   */
  void hear(Block block, Place now, Region region, Belief later) {
    Claims claims = block.claims();
    Frames frames = claims.frames();
    SourcePart part = new SourcePart(claims, claims.shares(region), now.azimuth().plus(-now.yaw()));
    double hop = (double) frames.layout().hop() / frames.layout().sampleRate();
    for (int frame = 0; frame < frames.count(); frame++) {
      if (part.activity(frame) >= SPEAKING) {
        start = Double.isNaN(start) ? Math.max(0, frames.timeOf(frame) - hop) : start;
        end = frames.timeOf(frame);
      }
    }
    double activity = part.activity();
    double added = activity * frames.count() * hop;
    strength += added;
    if (added > 0) {
      // The place is the mean of where it was heard, on whichever side that was first.
      Azimuth mirror = now.azimuth().mirrorInRoom(now.yaw());
      Azimuth nearer =
          place.azimuth().distanceTo(mirror) < place.azimuth().distanceTo(now.azimuth())
              ? mirror
              : now.azimuth();
      place =
          new Place(
              place
                  .azimuth()
                  .plus(nearer.plus(-place.azimuth().degrees()).degrees() * added / strength),
              now.yaw());
    }
    presence = Math.max(presence, later.presence());
    for (int cell : block.cellsOf(region)) {
      votes[cell] +=
          added * later.presence() * later.probabilities()[cell]
              + BIN_VOTE * block.activity()[cell] * Block.SECONDS;
    }
    if (activity >= SPEAKING / 2 && part.purity() >= PURITY) {
      speech.add(part.sound());
    }
  }

  /** Returns what it was, unless it held no speech. */
  Optional<Piece> close(Voice voice) {
    return seconds() == 0
        ? Optional.empty()
        : Optional.of(
            new Piece(
                start,
                end,
                place,
                votes,
                strength,
                presence,
                voice.print(Floats.concat(speech.toArray(float[][]::new)))));
  }
}
