package org.harken.lab.train;

import java.util.List;
import org.harken.api.SettingException;
import org.harken.api.Stage;

/**
 * How long a stage is trained. Each round makes new scenes, then learns once from those of the last
 * few rounds. So memory is flat, and a costly scene is used several times.
 *
 * @param stage the stage whose plugin is trained
 * @param examples the number of scenes in all
 * @param seed decides every scene and every random choice
 */
public record Plan(Stage stage, int examples, long seed) {
  /** The stages that can be trained on simulated scenes. */
  public static final List<Stage> STAGES = List.of(Stage.LOCALISER, Stage.WEIGHTING, Stage.FUSION);

  private static final int LEAST_EXAMPLES = 100;
  private static final int LEAST_ROUNDS = 4;
  private static final int MOST_PER_ROUND = 1000;

  /** Refuses what can't be trained. */
  public Plan {
    if (!STAGES.contains(stage)) {
      throw new SettingException("the " + stage + " can't be trained; these can: " + STAGES);
    }
    if (examples < LEAST_EXAMPLES) {
      throw new SettingException("training needs at least " + LEAST_EXAMPLES + " examples");
    }
  }

  /** Returns the number of rounds. */
  public int rounds() {
    return Math.max(LEAST_ROUNDS, (examples + MOST_PER_ROUND - 1) / MOST_PER_ROUND);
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
    return stage == Stage.FUSION ? 10 : 4;
  }
}
