package org.harken.lab.evaluate;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.List;
import java.util.function.Consumer;
import org.harken.api.Weights;
import org.harken.engine.stream.Result;

/** Scores systems as {@code locate} runs them. */
final class Locating {
  /**
   * What a system made of a whole scene.
   *
   * @param outcome its answer
   * @param weights of all frames, as the weightings gave them
   */
  record Weighted(Outcome outcome, Weights weights) {}

  private Locating() {}

  /** Has each system locate the target of a rendered scene. */
  static List<Outcome> outcomes(Recording recording, List<SystemUnderTest.Entry> entries) {
    return outcomes(recording, entries, result -> {});
  }

  /** Does the same, and keeps the weights. */
  static List<Weighted> withWeights(Recording recording, List<SystemUnderTest.Entry> entries) {
    ListMultimap<String, float[]> rows = ArrayListMultimap.create();
    Consumer<Result> keep =
        result -> rows.putAll(result.target().name(), List.of(result.window().weights().values()));
    return outcomes(recording, entries, keep).stream()
        .map(
            outcome ->
                new Weighted(
                    outcome, new Weights(rows.get(outcome.system()).toArray(float[][]::new))))
        .toList();
  }

  private static List<Outcome> outcomes(
      Recording recording, List<SystemUnderTest.Entry> entries, Consumer<Result> receiver) {
    return SharedEngines.locate(
            recording, entries.stream().map(entry -> entry.in(recording)).toList(), false, receiver)
        .stream()
        .map(answers -> Outcome.of(recording.label(), recording.truthAt(0), answers.main()))
        .toList();
  }
}
