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
                Briefing.enrolled(Take.WHOLE),
                Backdrop.silence(),
                venue,
                0,
                Script.SENTENCE,
                Hardship.NONE));
      }
    }
    return new Grid(recipes);
  }

  /** Crosses with backdrops at 0 dB. No target is its own masker. */
  Grid against(List<Backdrop> backdrops) {
    List<Recipe> crossed = new ArrayList<>();
    for (Recipe r : recipes) {
      backdrops.stream()
          .filter(backdrop -> !backdrop.only().equals(Optional.of(r.target())))
          .forEach(
              backdrop ->
                  crossed.add(
                      new Recipe(
                          r.row(),
                          r.target(),
                          r.briefing(),
                          backdrop,
                          r.venue(),
                          0,
                          r.script(),
                          r.hardship())));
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
                r.briefing(),
                r.backdrop(),
                r.venue(),
                ratio,
                r.script(),
                r.hardship()));
  }

  Grid named(String row) {
    return map(
        r ->
            new Recipe(
                row,
                r.target(),
                r.briefing(),
                r.backdrop(),
                r.venue(),
                r.ratio(),
                r.script(),
                r.hardship()));
  }

  Grid unenrolled() {
    return briefed(Briefing.ANY_SPEECH);
  }

  Grid under(Hardship hardship) {
    return map(
        r ->
            new Recipe(
                r.row(),
                r.target(),
                r.briefing(),
                r.backdrop(),
                r.venue(),
                r.ratio(),
                r.script(),
                hardship));
  }

  Grid briefed(Briefing briefing) {
    return map(
        r ->
            new Recipe(
                r.row(),
                r.target(),
                briefing,
                r.backdrop(),
                r.venue(),
                r.ratio(),
                r.script(),
                r.hardship()));
  }

  Grid playing(Script script) {
    return map(
        r ->
            new Recipe(
                r.row(),
                r.target(),
                r.briefing(),
                r.backdrop(),
                r.venue(),
                r.ratio(),
                script,
                r.hardship()));
  }

  Grid and(Grid more) {
    return new Grid(Stream.concat(recipes.stream(), more.recipes.stream()).toList());
  }

  private Grid map(UnaryOperator<Recipe> change) {
    return new Grid(recipes.stream().map(change).toList());
  }
}
