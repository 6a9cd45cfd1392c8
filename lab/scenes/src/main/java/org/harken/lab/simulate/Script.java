package org.harken.lab.simulate;

import java.util.List;

/**
 * Who plays in a scene, and what the listener knows of them.
 *
 * @param roles the targets first
 */
record Script(Known target, Known background, List<Role> roles) {
  /** One source, at a level in dB, from one time to another in seconds. */
  record Role(Cast.Member member, boolean isTarget, double decibels, double from, double to) {}
}
