package org.harken.lab.evaluate;

import java.util.List;

/**
 * One cell of an experiment's grid. Its scenes differ in sentence, excerpt and directions.
 *
 * @param row the line of the table that its scenes count towards
 * @param target what plays the target's part
 * @param targetSpec what is listened for
 * @param interference what else sounds
 * @param venue where
 * @param ratio of the target to the whole backdrop, both dry, in dB
 * @param script what the target and the head do
 * @param degradation what else makes it hard
 */
record Recipe(
    String row,
    Sound target,
    TargetSpec targetSpec,
    Interference interference,
    Venue venue,
    int ratio,
    Script script,
    Degradation degradation) {
  /** Returns how many scenes it takes to play each sentence from each direction. */
  int combinations() {
    return target.tests().size() * venue.directions().size();
  }

  /**
   * Returns what sets the scenes' random choices. Recipes that differ in nothing else are paired.
   */
  List<String> factors() {
    return List.of(
        "target " + target.name(),
        "masker " + interference.name(),
        "room " + venue.name(),
        "ratio " + ratio);
  }
}
