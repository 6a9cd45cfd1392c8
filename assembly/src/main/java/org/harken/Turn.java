package org.harken;

import org.harken.api.Azimuth;
import org.harken.engine.diarisation.SpeakerTurn;
import org.jspecify.annotations.Nullable;

/** A stretch of a recording in which one person speaks. Turns of different people may overlap. */
public final class Turn {
  private final SpeakerTurn found;

  Turn(SpeakerTurn found) {
    this.found = found;
  }

  /** Makes a turn of a listener who looks straight ahead, for instance one corrected by hand. */
  public static Turn of(String speaker, double start, double end, Azimuth azimuth) {
    return new Turn(new SpeakerTurn(speaker, start, end, azimuth, 0));
  }

  SpeakerTurn found() {
    return found;
  }

  /** Returns the name of one of {@link Harken.Builder#voice}, or else "speaker1" and so on. */
  public String speaker() {
    return found.speaker();
  }

  /** Returns its start, in seconds from that of the recording. */
  public double start() {
    return found.start();
  }

  /** Returns its end, likewise. */
  public double end() {
    return found.end();
  }

  /** Returns where the speaker is, relative to the head. */
  public Azimuth azimuth() {
    return found.inRoom().plus(-found.yaw());
  }

  /** Returns the azimuth in the room's frame, in which a head of yaw 0 looks at 0. */
  public Azimuth roomAzimuth() {
    return found.inRoom();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Turn turn && found.equals(turn.found);
  }

  @Override
  public int hashCode() {
    return found.hashCode();
  }

  @Override
  public String toString() {
    return "Turn[" + speaker() + ", " + start() + " to " + end() + " s, " + azimuth() + "]";
  }
}
