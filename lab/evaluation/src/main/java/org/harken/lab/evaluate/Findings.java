package org.harken.lab.evaluate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The outcomes of one condition or list of recordings, and the tables that sum them up. */
public final class Findings {
  private final String name;
  private final String title;
  private final List<Measure> measures;
  private final List<Factor> factors;
  private final List<String> systems;
  private final List<String> compared;
  private final List<Outcome> outcomes;

  Findings(
      String name,
      String title,
      List<Measure> measures,
      List<Factor> factors,
      List<String> systems,
      List<String> compared,
      List<Outcome> outcomes) {
    this.compared = compared;
    this.name = name;
    this.title = title;
    this.measures = measures.stream().filter(measure -> measure.of(outcomes).isPresent()).toList();
    this.factors = factors;
    this.systems = systems;
    this.outcomes = outcomes;
  }

  /** Returns the condition's name. */
  public String name() {
    return name;
  }

  /** Returns what was tested, in words. */
  public String title() {
    return title;
  }

  /** Returns a table for each factor that varies, and last the pooled one. */
  public List<ScoreTable> tables() {
    return Stream.concat(
            factors.stream().filter(factor -> levels(factor).size() > 1), Stream.of(Factor.POOLED))
        .map(this::table)
        .toList();
  }

  /** Returns a figure over all rows and systems. */
  public Optional<Estimate> overall(Measure measure) {
    return measure.of(outcomes);
  }

  /**
   * Returns how each later configuration differs from the first, if there are several. They heard
   * the same scenes, so the interval is that of the scene-by-scene differences, and is narrower
   * than their own two would suggest.
   */
  public Optional<ScoreTable> differences() {
    List<Measure> paired = measures.stream().filter(Measure::isPaired).toList();
    List<ScoreTable.Line> lines = new ArrayList<>();
    for (String row : rows()) {
      for (String later : compared.subList(1, compared.size())) {
        Map<Integer, List<Outcome>> first = byScene(row, compared.get(0));
        Map<Integer, List<Outcome>> second = byScene(row, later);
        Map<Measure, Estimate> estimates = new EnumMap<>(Measure.class);
        paired.forEach(
            measure ->
                difference(measure, first, second)
                    .ifPresent(found -> estimates.put(measure, found)));
        lines.add(
            new ScoreTable.Line(
                row, "", later + " less " + compared.get(0), second.size(), estimates));
      }
    }
    return lines.isEmpty()
        ? Optional.empty()
        : Optional.of(new ScoreTable(Factor.DIFFERENCE, paired, lines));
  }

  private Map<Integer, List<Outcome>> byScene(String row, String system) {
    return outcomes.stream()
        .filter(each -> each.label().row().equals(row) && each.system().equals(system))
        .collect(Collectors.groupingBy(each -> each.label().number()));
  }

  private static Optional<Estimate> difference(
      Measure measure, Map<Integer, List<Outcome>> first, Map<Integer, List<Outcome>> second) {
    double[] differences =
        first.entrySet().stream()
            .flatMap(
                scene ->
                    measure
                        .of(scene.getValue())
                        .flatMap(
                            before ->
                                measure
                                    .of(second.getOrDefault(scene.getKey(), List.of()))
                                    .map(after -> after.value() - before.value()))
                        .stream())
            .mapToDouble(Double::doubleValue)
            .toArray();
    return differences.length == 0
        ? Optional.empty()
        : Optional.of(
            measure.isShare() ? Estimate.shareDifference(differences) : Estimate.mean(differences));
  }

  private List<String> rows() {
    return outcomes.stream().map(outcome -> outcome.label().row()).distinct().toList();
  }

  List<Outcome> outcomes() {
    return outcomes;
  }

  private ScoreTable table(Factor factor) {
    Map<List<String>, List<Outcome>> groups =
        outcomes.stream()
            .collect(
                Collectors.groupingBy(
                    each ->
                        List.of(each.label().row(), factor.levelOf(each.label()), each.system())));
    List<ScoreTable.Line> lines = new ArrayList<>();
    for (String row : rows()) {
      for (String level : levels(factor)) {
        for (String system : systems) {
          List<Outcome> group = groups.get(List.of(row, level, system));
          if (group != null) {
            Map<Measure, Estimate> estimates = new EnumMap<>(Measure.class);
            measures.forEach(
                measure -> measure.of(group).ifPresent(found -> estimates.put(measure, found)));
            lines.add(new ScoreTable.Line(row, level, system, group.size(), estimates));
          }
        }
      }
    }
    return new ScoreTable(factor, measures, lines);
  }

  private List<String> levels(Factor factor) {
    return outcomes.stream()
        .map(outcome -> factor.levelOf(outcome.label()))
        .distinct()
        .sorted()
        .toList();
  }
}
