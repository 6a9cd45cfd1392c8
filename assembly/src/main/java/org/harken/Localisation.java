package org.harken;

import java.util.List;
import java.util.Optional;
import org.harken.api.Azimuth;
import org.harken.api.Belief;
import org.harken.api.Peak;
import org.harken.engine.stream.Answer;

/**
 * Where one target is.
 *
 * @param target the name or file of the source model, as it was given
 * @param time the seconds of audio that had been heard
 * @param azimuth relative to the head as it was at that time; empty if the target is not present
 * @param yaw how far the head was then turned to the left, in degrees
 * @param confidence the chance that the azimuth is within 5° of the truth; 0 if there is none
 * @param sources up to five peaks of the distribution, strongest first. Several talkers are each a
 *     {@link Source} instead.
 * @param belief the whole distribution, relative to the head
 */
public record Localisation(
    String target,
    double time,
    Optional<Azimuth> azimuth,
    double yaw,
    double confidence,
    List<Peak> sources,
    Belief belief) {
  /** Copies the list. */
  public Localisation {
    sources = List.copyOf(sources);
  }

  static Localisation of(Answer answer) {
    return new Localisation(
        answer.target(),
        answer.time(),
        answer.azimuth(),
        answer.yaw(),
        answer.confidence(),
        answer.peaks(),
        answer.belief());
  }

  /** Tells whether the target was heard. */
  public boolean present() {
    return azimuth.isPresent();
  }

  /** Returns the azimuth in the room's frame, in which a head of yaw 0 looks at 0. */
  public Optional<Azimuth> roomAzimuth() {
    return azimuth.map(relative -> relative.plus(yaw));
  }
}
