package org.harken.lab.evaluate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.harken.lab.report.Page;

/** Scores a lineup on seeded scenes from a corpus. Every system hears the same scenes. */
public final class Experiment {
  private record Plan(Condition condition, List<Recipe> recipes, List<Scene> scenes) {}

  private final Corpus corpus;
  private final Lineup lineup;
  private final Sampling sampling;
  private final List<Plan> plans = new ArrayList<>();

  /**
   * Draws the scenes.
   *
   * @param lacking is told of each condition that the corpus can't supply, which is left out
   */
  public Experiment(
      Corpus corpus,
      Lineup lineup,
      List<Condition> conditions,
      Sampling sampling,
      Consumer<String> lacking) {
    this.corpus = corpus;
    this.lineup = lineup;
    this.sampling = sampling;
    for (Condition condition : conditions) {
      List<Recipe> recipes = new Grids(corpus).of(condition).recipes();
      if (recipes.isEmpty()) {
        lacking.accept(
            "%s can't supply the condition '%s', which needs %s"
                .formatted(corpus, condition, Grids.needs(condition)));
      } else {
        plans.add(new Plan(condition, recipes, sampling.draw(condition, recipes)));
      }
    }
  }

  /** Returns a line for each condition, naming what its scenes are made of. */
  public List<String> cast() {
    return plans.stream()
        .map(
            plan ->
                "%s: targets %s; maskers %s; rooms %s"
                    .formatted(
                        plan.condition(),
                        names(plan, recipe -> recipe.target().name()),
                        names(plan, recipe -> recipe.interference().name()),
                        names(plan, recipe -> recipe.venue().name())))
        .toList();
  }

  private static String names(Plan plan, Function<Recipe, String> name) {
    return plan.scenes().stream()
        .map(Scene::recipe)
        .map(name)
        .distinct()
        .sorted()
        .collect(Collectors.joining(", "));
  }

  /** Returns the number of scenes in all conditions. */
  public int size() {
    return plans.stream().mapToInt(plan -> plan.scenes().size()).sum();
  }

  /**
   * Enrols and scores, in parallel streams. {@code progress} runs after each scene, on any thread.
   */
  public List<Findings> run(Runnable progress) {
    // All enrolment comes first, so that a bad training file can't cost the scenes before it.
    Map<Recipe, List<SystemUnderTest.Entry>> entries = new HashMap<>();
    plans.forEach(
        plan ->
            plan.scenes().forEach(scene -> entries.computeIfAbsent(scene.recipe(), this::entries)));
    return plans.stream().map(plan -> run(plan, entries, progress)).toList();
  }

  private Findings run(
      Plan plan, Map<Recipe, List<SystemUnderTest.Entry>> entries, Runnable progress) {
    List<String> rows = plan.recipes().stream().map(Recipe::row).distinct().toList();
    List<Outcome> outcomes =
        plan.scenes().parallelStream()
            .flatMap(
                scene -> {
                  List<Outcome> found =
                      plan.condition()
                          .procedure()
                          .run(scene.render(), Objects.requireNonNull(entries.get(scene.recipe())));
                  progress.run();
                  return found.stream();
                })
            .sorted(Comparator.comparingInt(outcome -> rows.indexOf(outcome.label().row())))
            .toList();
    return plan.condition().findings(lineup, outcomes);
  }

  /** Adds pictures of the maskers and of the systems' weights, to a page. */
  public void illustrate(Page page) {
    Illustrations pictures = new Illustrations(corpus, lineup, sampling.seed());
    pictures.maskers().ifPresent(grid -> page.section("The maskers", grid));
    pictures.weights().ifPresent(grid -> page.section("Oracle and estimated weights", grid));
  }

  private List<SystemUnderTest.Entry> entries(Recipe recipe) {
    return SystemUnderTest.enterAll(lineup.systems(), recipe, corpus, sampling.seed());
  }
}
