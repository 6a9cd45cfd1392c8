package org.harken.lab.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Recipes, built up by crossing one factor after another. A factor with no levels leaves none.
 *
 * @param recipes the cells
 */
record Grid(List<Recipe> recipes) {
  /** Starts with each enrolled target alone in each venue. */
  static Grid of(List<Sound> targets, List<Venue> venues) {
    List<Recipe> recipes = new ArrayList<>();
    for (Sound target : targets) {
      for (Venue venue : venues) {
        recipes.add(
            new Recipe(
                "alone",
                target,
                TargetSpec.enrolled(Take.WHOLE),
                Interference.silence(),
                venue,
                0,
                Script.SENTENCE,
                Degradation.NONE));
      }
    }
    return new Grid(recipes);
  }

  /** Crosses with backdrops at 0 dB. No target is its own masker. */
  Grid against(List<Interference> interferences) {
    List<Recipe> crossed = new ArrayList<>();
    for (Recipe r : recipes) {
      interferences.stream()
          .filter(interference -> !interference.only().equals(Optional.of(r.target())))
          .forEach(
              interference ->
                  crossed.add(
                      new Recipe(
                          r.row(),
                          r.target(),
                          r.targetSpec(),
                          interference,
                          r.venue(),
                          0,
                          r.script(),
                          r.degradation())));
    }
    return new Grid(crossed).at(0);
  }

  /** Sets the ratio, and names the row after it. */
  Grid at(int ratio) {
    return map(
        r ->
            new Recipe(
                ratio + " dB",
                r.target(),
                r.targetSpec(),
                r.interference(),
                r.venue(),
                ratio,
                r.script(),
                r.degradation()));
  }

  Grid named(String row) {
    return map(
        r ->
            new Recipe(
                row,
                r.target(),
                r.targetSpec(),
                r.interference(),
                r.venue(),
                r.ratio(),
                r.script(),
                r.degradation()));
  }

  Grid unenrolled() {
    return listeningFor(TargetSpec.ANY_SPEECH);
  }

  Grid under(Degradation degradation) {
    return map(
        r ->
            new Recipe(
                r.row(),
                r.target(),
                r.targetSpec(),
                r.interference(),
                r.venue(),
                r.ratio(),
                r.script(),
                degradation));
  }

  Grid listeningFor(TargetSpec targetSpec) {
    return map(
        r ->
            new Recipe(
                r.row(),
                r.target(),
                targetSpec,
                r.interference(),
                r.venue(),
                r.ratio(),
                r.script(),
                r.degradation()));
  }

  Grid playing(Script script) {
    return map(
        r ->
            new Recipe(
                r.row(),
                r.target(),
                r.targetSpec(),
                r.interference(),
                r.venue(),
                r.ratio(),
                script,
                r.degradation()));
  }

  Grid and(Grid more) {
    return new Grid(Stream.concat(recipes.stream(), more.recipes.stream()).toList());
  }

  private Grid map(UnaryOperator<Recipe> change) {
    return new Grid(recipes.stream().map(change).toList());
  }
}
