package org.harken.lab.evaluate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The outcomes of one condition or list of recordings, and the tables that sum them up. */
public final class Findings {
  private final String name;
  private final String title;
  private final List<Measure> measures;
  private final List<Factor> factors;
  private final List<String> systems;
  private final List<Outcome> outcomes;

  Findings(
      String name,
      String title,
      List<Measure> measures,
      List<Factor> factors,
      List<String> systems,
      List<Outcome> outcomes) {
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
    for (String row : outcomes.stream().map(outcome -> outcome.label().row()).distinct().toList()) {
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
