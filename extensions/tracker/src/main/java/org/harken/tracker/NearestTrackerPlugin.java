package org.harken.tracker;

import java.util.List;
import java.util.stream.Stream;
import org.harken.api.Blueprint;
import org.harken.api.Parameter;
import org.harken.api.Setup;
import org.harken.api.SourceTracker;
import org.harken.api.TrackerPlugin;

/** Offers the tracker that tells sources apart by their place in the room, and by their voices. */
public final class NearestTrackerPlugin implements TrackerPlugin {
  @Override
  public String name() {
    return "nearest";
  }

  @Override
  public String description() {
    return "gives each peak to the nearest track in the room, and each track to a person by its voice";
  }

  @Override
  public List<Parameter> parameters() {
    return Stream.concat(
            Stream.of(Rules.FOLLOW), Stream.of(Rule.values()).map(rule -> rule.parameter))
        .toList();
  }

  @Override
  public Blueprint<SourceTracker> prepare(Setup setup) {
    Rules rules = new Rules(setup);
    return new Blueprint<>(setup.layout(), () -> new NearestTracker(rules));
  }
}
