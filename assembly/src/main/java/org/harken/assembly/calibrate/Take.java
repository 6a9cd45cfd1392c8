package org.harken.assembly.calibrate;

import org.harken.api.Azimuth;
import org.harken.api.Ears;

/** A recording of one voice from a known direction, at the front end's rate. */
public record Take(String name, Ears sound, Azimuth azimuth) {
  /** So much of a take is fitted to. The rest shows what that gained. */
  private static final double FITTED = 0.75;

  Ears fitted() {
    return sound.slice(0, (int) (FITTED * sound.length()));
  }

  Ears heldOut() {
    return sound.slice((int) (FITTED * sound.length()), sound.length());
  }
}
