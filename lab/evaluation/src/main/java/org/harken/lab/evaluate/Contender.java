package org.harken.lab.evaluate;

import java.util.List;
import java.util.Optional;
import org.harken.api.SourceModel;
import org.harken.assembly.Chain;

/**
 * A system that is scored.
 *
 * @param name what the tables call it
 * @param chain its pipeline, which has no target yet
 * @param sources the models that it listens with
 * @param knowledge what it is told of the background
 */
record Contender(String name, Chain chain, Sources sources, Knowledge knowledge) {
  /** What a system is told of the background. */
  enum Knowledge {
    /** Nothing: it keeps the background of its settings. */
    OWN_BACKGROUND,
    /** All the maskers that have a training half, as one model. */
    CORPUS_BACKGROUND,
    /** Which masker plays. */
    MASKER,
    /** Which bins the target dominates. */
    ORACLE_MASK
  }

  /**
   * A system that is ready for one scene.
   *
   * @param name what the tables call it
   * @param chain with the scene's target and background
   * @param oracle whether the true mask stands in for its weights
   */
  record Entry(String name, Chain chain, boolean oracle) {}

  /** Enrols what a recipe needs. A system that can't be told what it has to know stays out. */
  static List<Entry> enterAll(List<Contender> contenders, Recipe recipe, Corpus corpus, long seed) {
    return contenders.stream().flatMap(each -> each.enter(recipe, corpus, seed).stream()).toList();
  }

  private Optional<Entry> enter(Recipe recipe, Corpus corpus, long seed) {
    Optional<SourceModel> background =
        switch (knowledge) {
          case OWN_BACKGROUND, ORACLE_MASK -> Optional.of(chain.background());
          case CORPUS_BACKGROUND ->
              Optional.of(sources.universal(corpus, seed).orElse(chain.background()));
          case MASKER ->
              recipe
                  .backdrop()
                  .only()
                  .filter(masker -> masker.canBeEnrolled() && corpus.maskers().contains(masker))
                  .map(masker -> sources.masker(masker, corpus, seed));
        };
    SourceModel target =
        recipe
            .briefing()
            .model()
            .map(sources::named)
            .orElseGet(
                () -> sources.target(recipe.target(), recipe.briefing().take(), corpus, seed));
    return background.map(known -> entry(target, known));
  }

  /** Prepares for a user's recording, of which neither the masker nor the parts are known. */
  Optional<Entry> enter(String target) {
    return knowledge == Knowledge.MASKER || knowledge == Knowledge.ORACLE_MASK
        ? Optional.empty()
        : Optional.of(entry(sources.named(target), chain.background()));
  }

  private Entry entry(SourceModel target, SourceModel background) {
    return new Entry(
        name, chain.withSources(List.of(target), background), knowledge == Knowledge.ORACLE_MASK);
  }
}
