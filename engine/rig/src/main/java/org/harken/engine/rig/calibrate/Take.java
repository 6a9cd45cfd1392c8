package org.harken.engine.rig.calibrate;

import java.util.List;
import java.util.stream.IntStream;
import org.harken.api.Azimuth;
import org.harken.api.Ears;

/** A recording of one voice from a known direction, at the front end's rate. */
public record Take(String name, Ears sound, Azimuth azimuth) {
  /** All pieces but the last are fitted to. That one shows the gain. */
  private static final int PIECES = 4;

  Ears fitted() {
    return sound.slice(0, sound.length() / PIECES * (PIECES - 1));
  }

  /** Returns the fitted part in pieces as long as the rest. */
  List<Take> fittedPieces() {
    return IntStream.range(0, PIECES - 1).mapToObj(this::piece).toList();
  }

  Take heldOut() {
    return piece(PIECES - 1);
  }

  private Take piece(int index) {
    int length = sound.length() / PIECES;
    return new Take(name, sound.slice(index * length, (index + 1) * length), azimuth);
  }
}
