package org.harken;

import java.nio.file.Path;
import java.util.List;
import org.harken.engine.rig.calibrate.Fitting;
import org.harken.io.Safetensors;

/** What a {@link Calibrator} has learned of one rig. The setting {@code ears} names its file. */
public final class Calibration {
  private final Fitting.Result result;

  Calibration(Fitting.Result result) {
    this.result = result;
  }

  /** Returns sentences for the user: what was found, what is missing and what was gained. */
  public List<String> findings() {
    return List.copyOf(result.findings());
  }

  /** Writes it, whole or not at all. */
  public void save(Path file) {
    Safetensors.writeHalf(result.ears().toModel(), file);
  }
}
