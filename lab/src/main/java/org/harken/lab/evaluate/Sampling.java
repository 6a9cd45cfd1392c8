package org.harken.lab.evaluate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harken.api.SettingException;

/**
 * How many scenes are drawn from a grid, and which.
 *
 * @param size scenes for each condition, if not the condition's own number
 * @param full whether each cell gets every sentence from every direction instead
 * @param seed of all random choices
 */
public record Sampling(OptionalInt size, boolean full, long seed) {
  /** Refuses a sample of nothing. */
  public Sampling {
    if (size.orElse(1) < 1) {
      throw new SettingException("a sample needs at least 1 scene, not " + size.getAsInt());
    }
  }

  /** Returns a condition's scenes. A larger sample starts with the scenes of a smaller one. */
  List<Scene> draw(Condition condition, List<Recipe> recipes) {
    List<Scene> scenes = new ArrayList<>();
    int cost = condition.procedure().cost();
    if (full && cost == 1) {
      for (Recipe recipe : recipes) {
        IntStream.range(0, recipe.combinations())
            .forEach(take -> scenes.add(new Scene(scenes.size() + 1, recipe, take, seed)));
      }
      return scenes;
    }
    List<Recipe> order = balanced(recipes);
    int count = (size.orElse(condition.sample()) - 1) / cost + 1;
    for (int i = 0; i < count; i++) {
      scenes.add(new Scene(i + 1, order.get(i % order.size()), i / order.size(), seed));
    }
    return scenes;
  }

  /**
   * Always takes the cell whose levels have been used least, so that part of a round is even too.
   */
  private List<Recipe> balanced(List<Recipe> recipes) {
    List<Recipe> left = new ArrayList<>(recipes);
    Collections.shuffle(left, new Random(seed));
    Map<String, Integer> uses = new HashMap<>();
    List<Recipe> order = new ArrayList<>();
    while (!left.isEmpty()) {
      Recipe next =
          Collections.min(
              left,
              Comparator.comparingInt(
                  recipe -> levels(recipe).mapToInt(level -> uses.getOrDefault(level, 0)).sum()));
      levels(next).forEach(level -> uses.merge(level, 1, Integer::sum));
      left.remove(next);
      order.add(next);
    }
    return order;
  }

  private static Stream<String> levels(Recipe recipe) {
    return Stream.concat(Stream.of(recipe.row()), recipe.factors().stream());
  }
}
