package org.harken.lab.evaluate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.harken.acoustics.Mix;
import org.harken.api.Ears;
import org.harken.engine.chain.Periphery;
import org.harken.lab.report.HeatMap;
import org.harken.lab.report.Html;

/**
 * The paper's pictures of the maskers and of the weights, drawn from a corpus.
 *
 * @param corpus where the sounds come from
 * @param lineup whose weights are shown
 * @param seed picks the excerpts and the scene
 */
record Illustrations(Corpus corpus, Lineup lineup, long seed) {
  private static final int MASKER_SECONDS = 3;
  private static final String PAPERS_EXAMPLE = "alarm";

  /** Returns the ratemap of a stretch of each masker, if there are any. */
  Optional<Html> maskers() {
    HeatMap map = new HeatMap(periphery().layout(), MASKER_SECONDS, HeatMap.NARROW);
    List<Html> figures = new ArrayList<>();
    for (Sound masker : corpus.maskers()) {
      float[] dry =
          Mix.atLevel(masker.excerpt(MASKER_SECONDS * corpus.rate(), new Random(seed)), 0);
      figures.add(
          Html.figure(masker.name(), map.of(Recording.ratemap(periphery(), new Ears(dry, dry)))));
    }
    return figures.isEmpty() ? Optional.empty() : Optional.of(Html.grid(figures));
  }

  /** Returns the true and the estimated weights of one scene at -6 dB, if there is one. */
  Optional<Html> weights() {
    return new Grids(corpus)
        .of(Condition.PAPER).recipes().stream()
            .filter(recipe -> recipe.ratio() == Grids.LOW_RATIO && recipe.target().canBeEnrolled())
            .min(
                Comparator.comparing(
                    recipe -> !recipe.interference().name().equals(PAPERS_EXAMPLE)))
            .map(this::weights);
  }

  private Html weights(Recipe recipe) {
    Recording scene = new Scene(1, recipe, 0, seed, Scene.WHOLE).render();
    HeatMap map = new HeatMap(periphery().layout(), scene.seconds(), HeatMap.NARROW);
    List<Html> figures = new ArrayList<>();
    figures.add(
        Html.figure("the mixture", map.of(Recording.ratemap(periphery(), scene.mixture()))));
    figures.add(Html.figure("oracle mask", map.of(scene.oracleMask(periphery()))));
    for (Locating.Weighted result :
        Locating.withWeights(
            scene, SystemUnderTest.enterAll(lineup.illustrated(), recipe, corpus, seed))) {
      figures.add(Html.figure(result.outcome().system(), map.of(result.weights())));
    }
    return Html.of(
        "<p>%s against %s at %s in %s. Light bins go to the target.</p>%s",
        recipe.target().name(),
        recipe.interference().name(),
        recipe.row(),
        recipe.venue().name(),
        Html.grid(figures));
  }

  private Periphery periphery() {
    return lineup.systems().get(0).chain().periphery();
  }
}
