package org.harken.engine.rig.calibrate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.engine.rig.EarsFile;

/** Tries calibrations on some takes, with no direction expected. */
record Trial(Pipeline pipeline, List<Take> takes) {
  private static final double GROSS_DEGREES = 15;

  boolean isFaultless(EarsFile ears) {
    return over(Azimuth.TOLERANCE, misses(ears)) == 0;
  }

  /** Returns the sentence that compares a calibration with none. */
  String gain(EarsFile ears, String what) {
    double[] before = misses(EarsFile.NONE);
    double[] after = misses(ears);
    return "Of %s %s: over 15° off %s before and %s now; over 5° off %s before and %s now."
        .formatted(
            takes.size(),
            what,
            over(GROSS_DEGREES, before),
            over(GROSS_DEGREES, after),
            over(Azimuth.TOLERANCE, before),
            over(Azimuth.TOLERANCE, after));
  }

  private double[] misses(EarsFile ears) {
    Function<Ears, Optional<Azimuth>> locator = pipeline.locator(ears);
    return takes.parallelStream()
        .mapToDouble(
            take -> locator.apply(take.sound()).map(take.azimuth()::distanceTo).orElse(180.0))
        .toArray();
  }

  private static long over(double degrees, double[] misses) {
    return Arrays.stream(misses).filter(miss -> miss > degrees + 0.01).count();
  }
}
