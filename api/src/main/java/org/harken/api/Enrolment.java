package org.harken.api;

import java.util.List;

/** Recordings of one source alone, as clips of a few seconds, to fit a model to. */
public interface Enrolment {
  /** Returns the clips as recorded, or dry ones at the standard level in the user's chosen room. */
  List<Ratemap> inOneRoom();

  /** Returns the clips as recorded, or dry ones in many simulated rooms. */
  List<Ratemap> inManyRooms();

  /** Returns what sort of source it is. */
  SourceModel.Kind kind();

  /** Returns the seed for any random choice. */
  long seed();
}
