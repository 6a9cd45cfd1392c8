package org.harken.lab.evaluate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.harken.api.SettingException;
import org.harken.api.SourceModel;
import org.harken.engine.chain.Backend;
import org.harken.engine.chain.Chain;
import org.harken.engine.chain.Target;
import org.harken.spi.Configuration;

/**
 * A system that is scored.
 *
 * @param name what the tables call it
 * @param configuration its stages
 * @param sources the models that it listens with
 * @param knowledge what it is told of the background
 */
record SystemUnderTest(
    String name, Configuration configuration, Sources sources, Knowledge knowledge) {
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
  record Entry(String name, Chain chain, boolean oracle) {
    /** Returns it as it hears one scene. */
    Entry in(Recording recording) {
      return oracle
          ? new Entry(name, new Oracle(recording.oracleMask(chain.periphery())).in(chain), true)
          : this;
    }

    /** Returns it with other stages for its target. */
    Entry with(UnaryOperator<Backend> change) {
      Target own = chain.targets().get(0);
      return new Entry(
          name,
          chain.with(
              List.of(
                  new Target(name, own.source(), own.background(), change.apply(own.backend())))),
          oracle);
    }
  }

  Chain chain() {
    return configuration.chain();
  }

  /** Enrols what a recipe needs. A system that can't be told what it has to know stays out. */
  static List<Entry> enterAll(
      List<SystemUnderTest> systems, Recipe recipe, Corpus corpus, long seed) {
    return systems.stream().flatMap(each -> each.enter(recipe, corpus, seed).stream()).toList();
  }

  private Optional<Entry> enter(Recipe recipe, Corpus corpus, long seed) {
    SourceModel target =
        recipe
            .targetSpec()
            .model()
            .map(sources::named)
            .orElseGet(
                () -> sources.target(recipe.target(), recipe.targetSpec().take(), corpus, seed));
    if (knowledge == Knowledge.MASKER || recipe.targetSpec().knowsMasker()) {
      // Naming a background may turn on stages that are otherwise skipped.
      Chain told =
          configuration.with(Map.of("background", configuration.setting("background"))).chain();
      return recipe
          .interference()
          .only()
          .filter(masker -> masker.canBeEnrolled() && corpus.maskers().contains(masker))
          .map(masker -> entry(told, target, sources.masker(masker, corpus, seed)));
    }
    Optional<SourceModel> universal =
        knowledge == Knowledge.CORPUS_BACKGROUND
            ? sources.universal(corpus, seed)
            : Optional.empty();
    return changed(recipe.targetSpec().settings())
        .map(chain -> entry(chain, target, universal.orElse(chain.background())));
  }

  /** A user's own plugin may lack a parameter that a row sets. */
  private Optional<Chain> changed(Map<String, String> settings) {
    try {
      return Optional.of(settings.isEmpty() ? chain() : configuration.with(settings).chain());
    } catch (SettingException refused) {
      return Optional.empty();
    }
  }

  /** Prepares for a user's recording, of which neither the masker nor the parts are known. */
  Optional<Entry> enter(String target) {
    return knowledge == Knowledge.MASKER || knowledge == Knowledge.ORACLE_MASK
        ? Optional.empty()
        : Optional.of(entry(chain(), sources.named(target), chain().background()));
  }

  private Entry entry(Chain chain, SourceModel target, SourceModel background) {
    return new Entry(
        name,
        chain.with(List.of(new Target(name, target, background, chain.backend()))),
        knowledge == Knowledge.ORACLE_MASK);
  }
}
