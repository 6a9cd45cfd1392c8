package org.harken.lab.train;

import java.util.Optional;
import org.harken.api.SettingException;

/**
 * How long a model is trained. Each round makes new scenes, then learns once from those of the last
 * few rounds. So memory is flat, and a costly scene is used several times.
 *
 * @param subject what is trained
 * @param examples the number of scenes in all
 * @param seed decides every scene and every random choice
 * @param teacher the voice plugin that a voice learns from
 */
public record Plan(Subject subject, int examples, long seed, Optional<String> teacher) {

  private static final int LEAST_EXAMPLES = 100;
  private static final int LEAST_ROUNDS = 4;
  private static final int MOST_PER_ROUND = 1000;
  private static final int MOST_STREAMS_PER_ROUND = 500;
  private static final int MOST_TO_CALIBRATE = 2000;

  /** Refuses what can't be trained. */
  public Plan {
    if (teacher.isPresent() && subject != Subject.VOICE) {
      throw new SettingException("only a voice has a teacher; add --stage voice");
    }
    if (examples < LEAST_EXAMPLES) {
      throw new SettingException("training needs at least " + LEAST_EXAMPLES + " examples");
    }
  }

  /** Returns the number of rounds. */
  public int rounds() {
    int most =
        subject == Subject.ALL || subject == Subject.EXTRACTOR
            ? MOST_STREAMS_PER_ROUND
            : MOST_PER_ROUND;
    return Math.max(LEAST_ROUNDS, (examples + most - 1) / most);
  }

  /** Counted from 0. */
  int firstAveragedRound() {
    return rounds() * 3 / 4;
  }

  int examplesPerRound() {
    return examples / rounds();
  }

  /** A scene is one lesson for a fusion, but hundreds for the stages that learn from each frame. */
  int roundsRemembered() {
    return switch (subject) {
      case FUSION -> 10;
      case ALL, VOICE, EXTRACTOR -> 3;
      default -> 4;
    };
  }

  /** A joint model or a voice is also calibrated on them, which takes more than a score does. */
  int heldOutExamples() {
    return Math.max(
        examplesPerRound() / 2,
        subject == Subject.ALL || subject == Subject.VOICE
            ? Math.min(MOST_TO_CALIBRATE, examples / 10)
            : 0);
  }
}
