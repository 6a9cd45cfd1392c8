package org.harken.assembly.calibrate;

import java.util.Arrays;
import java.util.List;
import org.harken.api.Azimuth;
import org.harken.assembly.Chain;
import org.harken.assembly.Settings;
import org.harken.assembly.Wiring;
import org.harken.assembly.rig.EarsFile;
import org.harken.assembly.stream.Intake;
import org.harken.assembly.stream.PooledWindows;

/** Tries calibrations on some takes, with no direction expected. */
record Trial(Wiring wiring, List<Take> takes) {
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

  /** The best direction is scored whether or not the sound is taken for the target. */
  private double[] misses(EarsFile ears) {
    Chain chain = wiring.with(wiring.settings().with(Settings.EXPECT, "anywhere"), ears).chain();
    return takes.parallelStream()
        .mapToDouble(
            take -> {
              try (Intake intake = new Intake(chain, chain.layout().sampleRate(), warning -> {});
                  PooledWindows windows = new PooledWindows(intake.audibleBands())) {
                intake.push(take.sound(), 0, () -> {});
                intake.finish();
                windows.add(chain, intake.hear(chain, Integer.MAX_VALUE));
                windows.flush(chain);
                return windows.answers(chain, intake.secondsIn()).get(0).sources().stream()
                    .mapToDouble(peak -> peak.azimuth().distanceTo(take.azimuth()))
                    .findFirst()
                    .orElse(180);
              }
            })
        .toArray();
  }

  private static long over(double degrees, double[] misses) {
    return Arrays.stream(misses).filter(miss -> miss > degrees + 0.01).count();
  }
}
