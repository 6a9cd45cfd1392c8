package org.harken.lab.evaluate;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import org.harken.api.SettingException;

/**
 * How many scenes are drawn from a grid, and which.
 *
 * @param size scenes for each condition, if not the condition's own number
 * @param full whether each cell gets every sentence from every direction instead
 * @param seed of all random choices
 * @param seconds how much of each sentence is played, if not all
 */
public record Sampling(OptionalInt size, boolean full, long seed, OptionalDouble seconds) {
  private static final double LEAST_SECONDS = 0.1;

  /** Refuses a sample of nothing. */
  public Sampling {
    if (size.orElse(1) < 1) {
      throw new SettingException("a sample needs at least 1 scene, not " + size.getAsInt());
    }
    if (!(seconds.orElse(Scene.WHOLE) >= LEAST_SECONDS)) {
      throw new SettingException(
          "a scene needs at least " + LEAST_SECONDS + " s, not " + seconds.getAsDouble());
    }
  }

  /** Returns a condition's scenes. A larger sample starts with the scenes of a smaller one. */
  List<Scene> draw(Condition condition, List<Recipe> recipes) {
    int cost = condition.procedure().cost();
    return full && cost == 1
        ? all(recipes)
        : balanced(recipes, (size.orElse(condition.sample()) - 1) / cost + 1);
  }

  private List<Scene> all(List<Recipe> recipes) {
    List<Scene> scenes = new ArrayList<>();
    for (Recipe recipe : recipes) {
      for (int take = 0; take < recipe.combinations(); take++) {
        scenes.add(new Scene(scenes.size() + 1, recipe, take, seed, seconds.orElse(Scene.WHOLE)));
      }
    }
    return scenes;
  }

  /**
   * Always takes the row with the fewest scenes, in it a cell with the fewest, and of those the one
   * whose target, masker, room and ratio have been used least. So a sample of any size is even.
   */
  private List<Scene> balanced(List<Recipe> recipes, int count) {
    List<Recipe> cells = new ArrayList<>(recipes);
    Collections.shuffle(cells, new Random(seed));
    Multiset<String> rows = HashMultiset.create();
    Multiset<Recipe> takes = HashMultiset.create();
    Multiset<String> levels = HashMultiset.create();
    Comparator<Recipe> leastUsed =
        Comparator.<Recipe>comparingInt(cell -> rows.count(cell.row()))
            .thenComparingInt(takes::count)
            .thenComparingInt(cell -> cell.factors().stream().mapToInt(levels::count).sum());
    List<Scene> scenes = new ArrayList<>();
    while (scenes.size() < count) {
      Recipe next = Collections.min(cells, leastUsed);
      scenes.add(
          new Scene(scenes.size() + 1, next, takes.count(next), seed, seconds.orElse(Scene.WHOLE)));
      rows.add(next.row());
      takes.add(next);
      levels.addAll(next.factors());
    }
    return scenes;
  }
}
