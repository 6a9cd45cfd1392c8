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
  private final Map<Integer, Talker> talkers;
  private final Map<Integer, Integer> corrections;

  /**
   * Makes a conclusion.
   *
   * @param present whether the target counts as present
   * @param belief the one answer for the target, such as the source that is followed
   * @param sources by an id that stays with each. Users see them only while the target is present,
   *     under numbers that count from 1 over all the targets of a stream.
   */
  public Tracks(boolean present, Belief belief, Map<Integer, Belief> sources) {
    this(present, belief, sources, Map.of(), Map.of());
  }

  private Tracks(
      boolean present,
      Belief belief,
      Map<Integer, Belief> sources,
      Map<Integer, Talker> talkers,
      Map<Integer, Integer> corrections) {
    this.talkers = Map.copyOf(talkers);
    this.corrections = Map.copyOf(corrections);
    this.present = present;
    this.belief = belief;
    this.sources = Collections.unmodifiableMap(new LinkedHashMap<>(sources));
  }

  /** Returns this with more on its sources, by their ids. */
  public Tracks withTalkers(Map<Integer, Talker> known) {
    return new Tracks(present, belief, sources, known, corrections);
  }

  /** Returns this with {@link #corrections}. */
  public Tracks withCorrections(Map<Integer, Integer> rightIds) {
    return new Tracks(present, belief, sources, talkers, rightIds);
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

  /** Returns more on the sources. One that is left out speaks for as long as it is present. */
  public Map<Integer, Talker> talkers() {
    return talkers;
  }

  /** Returns the ids of newcomers who have just turned out to be earlier sources, with theirs. */
  public Map<Integer, Integer> corrections() {
    return corrections;
  }
}
