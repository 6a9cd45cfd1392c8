package org.harken.lab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.harken.Harken;
import org.harken.api.HarkenException;
import org.harken.lab.evaluate.Findings;
import org.harken.lab.evaluate.LabelledScenes;
import org.harken.lab.evaluate.Lineup;
import org.harken.lab.evaluate.Measure;
import org.harken.spi.Configuration;

/**
 * How a configuration did on labelled recordings. Each figure is a share, from 0 to 1, and is NaN
 * if no recording bears on it.
 *
 * <pre>{@code
 * Scores scores = Scores.of(Harken.builder().plugin(mine).set("fusion", "mine"), Path.of("scenes.csv"));
 * assertTrue(scores.errors() < 0.1);
 * }</pre>
 */
public final class Scores {
  private static final String SYSTEM = "this";

  private final Findings findings;

  private Scores(Findings findings) {
    this.findings = findings;
  }

  /**
   * Scores a builder's configuration, and closes its plugins.
   *
   * @param scenes a table of {@code file,azimuth[,target]}, where an azimuth may be {@code absent}
   * @throws HarkenException that names each row which can't be scored
   */
  public static Scores of(Harken.Builder pipeline, Path scenes) {
    try (Configuration configuration = Configuration.of(pipeline)) {
      Lineup lineup = new Lineup(Map.of(SYSTEM, configuration), true);
      List<String> failures = Collections.synchronizedList(new ArrayList<>());
      Findings findings =
          new LabelledScenes(scenes, lineup, configuration.warnings()).run(() -> {}, failures::add);
      if (!failures.isEmpty()) {
        throw new HarkenException(failures.stream().sorted().collect(Collectors.joining("; ")));
      }
      return new Scores(findings);
    }
  }

  /** Returns the answers that are over 5° off or absent, among recordings with the target. */
  public double errors() {
    return share(Measure.ERROR);
  }

  /** Returns those of the same recordings that are answered with the target's mirror image. */
  public double frontBackErrors() {
    return share(Measure.FRONT_BACK);
  }

  /** Returns the wrong answers among those with a confidence of 0.8 or more. */
  public double confidentErrors() {
    return share(Measure.CONFIDENT_ERROR);
  }

  /** Returns the answers that find a target, among recordings without one. */
  public double falsePresence() {
    return share(Measure.FALSE_PRESENCE);
  }

  private double share(Measure measure) {
    return findings.overall(measure).map(estimate -> estimate.value() / 100).orElse(Double.NaN);
  }
}
