package org.harken.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a {@link SourceTracker} can learn from the sound of one step: who speaks, and with whose
 * voice. Nothing is worked out until it is asked for. A tracker that asks should do so at every
 * step, for the sharing remembers the steps before. It may keep a few and ask them again.
 */
public interface Soundscape {
  /** One source's part of the step. */
  interface Part {
    /** Returns the share of the step's bins that are loud and are its own. */
    double activity();

    /** Returns the share of the loud bins that are its own, however few are loud. */
    double purity();

    /** Returns its own sound at the nearer ear, at {@link Voice#SAMPLE_RATE}. */
    float[] sound();
  }

  /** Shares the target's weights out among places relative to the head, and returns their parts. */
  List<Part> parts(List<Azimuth> places);

  /** Tells whether anyone will see the sources. If not, voices need not tell them apart. */
  boolean showsSources();

  /** Returns the stage that tells voices apart, unless the settings have none that does. */
  Optional<Voice> voice();

  /** Returns the prints of the people who are known by name, an enrolled target included. */
  Map<String, VoicePrint> people();

  /** Returns the target's name among {@link #people}, if it is one of them. */
  Optional<String> target();
}
