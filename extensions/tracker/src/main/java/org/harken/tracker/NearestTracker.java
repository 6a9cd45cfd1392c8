package org.harken.tracker;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.harken.api.Belief;
import org.harken.api.FusedStep;
import org.harken.api.SourceModel;
import org.harken.api.SourceTracker;
import org.harken.api.Tracks;

/** Tracks one target of one stream, and chooses the source that its one answer follows. */
final class NearestTracker implements SourceTracker {
  private final Rules rules;
  private final Association association;
  private boolean present;
  private int followed;

  NearestTracker(Rules rules) {
    this.rules = rules;
    association = new Association(rules);
  }

  @Override
  public Tracks next(FusedStep step) {
    present = rules.isPresent(step.belief(), !present);
    List<Association.Match> sources = association.next(step);
    Map<Integer, Belief> beliefs = new LinkedHashMap<>();
    List<Detection> all = sources.stream().map(Association.Match::detection).toList();
    sources.forEach(
        source ->
            beliefs.put(
                source.track().id(),
                source.detection().partOf(step.belief(), all, rules.of(Rule.SEPARATION))));
    followed = follow(sources);
    // An enrolled voice is in one place, and a step that is judged afresh follows nobody.
    boolean chooses = step.holdSeconds() > 0 && step.kind() != SourceModel.Kind.SPEECH;
    return new Tracks(
        present, chooses ? beliefs.getOrDefault(followed, step.belief()) : step.belief(), beliefs);
  }

  /** Returns the id of the source that was followed before, until it stops, and then the surest. */
  private int follow(List<Association.Match> sources) {
    return sources.stream()
        .filter(
            source ->
                source.track().id() == followed
                    && source.detection().chance()
                        >= rules.of(Rule.FADED) * sources.get(0).detection().chance())
        .findFirst()
        .or(() -> sources.stream().findFirst())
        .map(source -> source.track().id())
        .orElse(0);
  }

  @Override
  public Summary summary() {
    return new RecordingSummary(rules);
  }
}
