package org.harken.lab.simulate;

import java.util.List;

/**
 * Who plays in a scene, and what the listener knows of them.
 *
 * @param events the targets first
 */
record ScenePlan(KnownSource target, KnownSource background, List<Event> events) {
  /** One source, at a level in dB, from one time to another in seconds. */
  record Event(
      SourcePool.Source source, boolean isTarget, double decibels, double from, double to) {}
}
