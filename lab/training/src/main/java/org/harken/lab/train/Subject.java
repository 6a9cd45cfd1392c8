package org.harken.lab.train;

import java.util.Locale;
import java.util.stream.Stream;
import org.harken.api.Model;
import org.harken.api.SettingException;
import org.harken.api.Stage;

/** What one training fits. */
public enum Subject {
  /** The localiser alone. */
  LOCALISER,
  /** The last weighting, after the stages before it. */
  WEIGHTING,
  /** The fusion, after the stages before it. */
  FUSION,
  /** One model that the three share. */
  ALL,
  /** The network that tells voices apart. */
  VOICE,
  /** The extractor, after all the other stages. */
  EXTRACTOR;

  private static Stream<Subject> single() {
    return Stream.of(values()).filter(subject -> subject != ALL);
  }

  /** Returns the subject that is one stage alone. */
  public static Subject of(Stage stage) {
    return single()
        .filter(subject -> subject.stage() == stage)
        .findFirst()
        .orElseThrow(
            () ->
                new SettingException(
                    "the "
                        + stage
                        + " can't be trained; the localiser, weighting, fusion, voice and extractor can"));
  }

  /** Returns the subject that made a model. The formats of single stages are named after them. */
  public static Subject of(Model model) {
    return single()
        .filter(subject -> ("harken-" + subject.stage()).equals(model.metadata().get("format")))
        .findFirst()
        .orElse(ALL);
  }

  /** Tells whether it is one of the three stages that the default trains only together. */
  public boolean isPartOfAll() {
    return this == LOCALISER || this == WEIGHTING || this == FUSION;
  }

  /** Says what a held-out error means. */
  public String score(double error) {
    return String.format(
        Locale.ROOT,
        "held-out error %.1f%% of %s",
        100 * error,
        switch (this) {
          case LOCALISER, WEIGHTING -> "single bins";
          case FUSION, ALL -> "scenes";
          case VOICE -> "comparisons";
          case EXTRACTOR -> "the other sound's power";
        });
  }

  /** Returns the stage whose plugin offers the trainer. */
  public Stage stage() {
    return this == ALL ? Stage.FUSION : Stage.valueOf(name());
  }
}
