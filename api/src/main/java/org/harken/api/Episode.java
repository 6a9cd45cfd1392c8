package org.harken.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Some seconds of a simulated stream from its start, with the truth of every source in it. */
public interface Episode {
  /** One source in the scene. */
  interface Source {
    /** Tells whether it is listened for. Several talkers are, if the target is any talker. */
    boolean isTarget();

    /** Returns a number that is the same wherever this voice or sound is heard, if it recurs. */
    OptionalInt identity();

    /** Returns where it is, relative to the head as it was in that frame. */
    Azimuth azimuth(int frame);

    /** Tells whether it makes a sound itself; the room may ring on after it has stopped. */
    boolean sounds(int frame);

    /** Returns its share of each bin's power, with its reverberation. */
    Weights share();
  }

  /** What the listener was told of a source beforehand. */
  interface Enrolled {
    /** Returns what sort of source it is. */
    SourceModel.Kind kind();

    /** Returns the {@link Source#identity}, unless it is any talker or any sound. */
    OptionalInt identity();

    /** Returns what {@link Enrolment#inManyRooms} would; none for any talker or any sound. */
    List<Ratemap> clips();
  }

  /** Returns the cues of each frame. */
  Cues cues();

  /** Returns the spectrum of each frame. */
  Ratemap ratemap();

  /** Returns how many bands, from the lowest, the recording's sample rate can hold. */
  int audibleBands();

  /** Returns how far the head was turned to the left in a frame, in degrees. */
  double yaw(int frame);

  /** Returns the sources that have a direction. Noise from all round is none of them. */
  List<Source> sources();

  /** Returns what is listened for. */
  Enrolled target();

  /** Returns what else is expected. */
  Enrolled background();

  /**
   * Computes what the weightings before the trained one make of it, from the source models of the
   * target and the background. It is empty if none fits the front end.
   */
  default Optional<Weights> earlierWeights() {
    return Optional.empty();
  }

  /**
   * Computes the weights of some other weighting, good or poor, which differs from one episode to
   * the next. A fusion that has learned from these keeps its presence after anyone's plugin.
   */
  default Optional<Weights> otherWeights() {
    return Optional.empty();
  }

  /** Computes the posteriors of some other localiser, on a grid of 5°, for the same purpose. */
  default Optional<Posteriors> otherPosteriors() {
    return Optional.empty();
  }
}
