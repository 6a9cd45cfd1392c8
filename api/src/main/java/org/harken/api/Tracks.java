package org.harken.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a {@link SourceTracker} concludes of one target. All directions are relative to the head.
 */
public final class Tracks {
  private final boolean present;
  private final Belief belief;
  private final Map<Integer, Belief> sources;

  /**
   * Makes a conclusion.
   *
   * @param present whether the target counts as present
   * @param belief the one answer for the target, such as the source that is followed
   * @param sources by an id that stays with each. Users see them only while the target is present,
   *     under numbers that count from 1 over all the targets of a stream.
   */
  public Tracks(boolean present, Belief belief, Map<Integer, Belief> sources) {
    this.present = present;
    this.belief = belief;
    this.sources = Collections.unmodifiableMap(new LinkedHashMap<>(sources));
  }

  /** Tells whether the target counts as present. */
  public boolean isPresent() {
    return present;
  }

  /** Returns the belief behind the one answer. */
  public Belief belief() {
    return belief;
  }

  /** Returns each source's own belief by its id, in the order given. */
  public Map<Integer, Belief> sources() {
    return sources;
  }
}
