package org.harken.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.harken.Audio;
import org.harken.acoustics.Convolution;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.io.room.Room;
import org.harken.testkit.Signals;

/** Noise as the bundled KEMAR head hears it. */
final class Sounds {
  static final int RATE = 16_000;
  static final int STEP = RATE / 10;

  static final Path HEAD =
      Build.ROOT.resolve("platform/acoustics/src/main/resources/org/harken/acoustics/kemar.sofa");
  private static final Room KEMAR = Room.read(HEAD, RATE, warning -> {});

  private Sounds() {}

  static Ears from(double degrees, int steps) {
    float[] noise = Signals.noise(1, steps * STEP);
    return Convolution.of(noise, KEMAR.at(new Azimuth(degrees))).slice(0, noise.length);
  }

  /** The networks learned other heads than this one, so they may take front for back. */
  static void assertHeardFrom(double degrees, double found) {
    Azimuth truth = new Azimuth(degrees);
    assertThat(List.of(truth, truth.frontBackMirror()))
        .as("%s degrees", found)
        .anyMatch(either -> either.isWithin(2 * Azimuth.TOLERANCE, new Azimuth(found)));
  }

  static Ears step(Ears sound, int index) {
    return sound.slice(index * STEP, (index + 1) * STEP);
  }

  static Path write(Ears sound, Path file) {
    Audio.of(sound, RATE).write(file);
    return file;
  }
}
