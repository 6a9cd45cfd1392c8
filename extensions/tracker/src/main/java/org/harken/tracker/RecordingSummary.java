package org.harken.tracker;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;
import org.harken.api.FusedStep;
import org.harken.api.SourceTracker;
import org.harken.api.Tracks;

/** Sums up one target over a recording: each window's steps as one belief, and those pooled. */
final class RecordingSummary implements SourceTracker.Summary {
  private final Rules rules;
  private final WindowRecap recap;
  private final Census census;
  private final BiFunction<Belief, List<FusedStep>, Belief> voices;
  private WindowPool pool;
  private Optional<Tracks> lastWindow = Optional.empty();

  /** Takes the way to judge a window's belief by the voices in its steps. */
  RecordingSummary(Rules rules, BiFunction<Belief, List<FusedStep>, Belief> voices) {
    this.voices = voices;
    this.rules = rules;
    recap = new WindowRecap(rules.of(Rule.CONFIRMATION));
    census = new Census(rules);
    pool = new WindowPool(new AzimuthGrid(1), rules);
  }

  @Override
  public Tracks add(List<FusedStep> steps, List<Tracks> tracks, boolean isLast) {
    FusedStep last = steps.get(steps.size() - 1);
    Belief window = voices.apply(recap.of(steps, isLast), steps);
    lastWindow = Optional.of(new Tracks(rules.isPresent(window, false), window, Map.of()));
    pool = pool.on(window.grid());
    pool.add(window, last.end() - steps.get(0).start(), last.yaw());
    for (int i = 0; i < steps.size(); i++) {
      census.add(steps.get(i), tracks.get(i));
    }
    Belief whole = pool.result(last.yaw());
    Map<Integer, Belief> sources = census.sources(last.yaw(), isLast);
    if (sources.size() == 1) {
      sources.replaceAll((id, own) -> whole);
    }
    return new Tracks(rules.isPresent(whole, false), whole, sources).withTalkers(census.talkers());
  }

  @Override
  public Optional<Tracks> lastWindow() {
    return lastWindow;
  }
}
