package org.harken.tracker;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.harken.api.Belief;
import org.harken.api.Parameter;
import org.harken.api.Setup;

/** The value of each {@link Rule} in some settings. */
final class Rules {
  static final Parameter FOLLOW =
      Parameter.choice(
          "follow",
          List.of("first", "newest"),
          "whom the one answer follows: who spoke first until they stop, or who began last");

  final boolean followsNewest;
  private final Map<Rule, Double> values = new EnumMap<>(Rule.class);

  Rules(Setup setup) {
    followsNewest = setup.choice(FOLLOW).equals("newest");
    for (Rule rule : Rule.values()) {
      values.put(rule, setup.number(rule.parameter));
    }
  }

  double of(Rule rule) {
    return Objects.requireNonNull(values.get(rule));
  }

  /** Returns how sure a further source must be. */
  double company() {
    return of(Rule.COMPANY) * (followsNewest ? of(Rule.CALL) : 1);
  }

  /** The one rule for presence. Only a stream's target that was just absent is arriving. */
  boolean isPresent(Belief belief, boolean arriving) {
    return belief.presence() > 0
        && belief.presence() >= Math.max(of(Rule.PRESENCE), arriving ? of(Rule.ARRIVAL) : 0);
  }
}
