package org.harken.engine.extract;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.harken.api.Azimuth;
import org.harken.engine.stream.Region;
import org.harken.engine.stream.Result;

/** Steers towards every source that has a number. */
public record EachSource() implements Steering<Integer> {

  /**
   * A source sounds a little before it is noticed and after it is lost, so it is looked for where
   * it next appears, or else where it last did.
   */
  @Override
  public Map<Integer, Region> during(Result window, int step, Optional<Result> following) {
    List<Sighting> all = Sighting.all(window, following);
    Map<Integer, Integer> corrections = new HashMap<>();
    all.forEach(sighting -> corrections.putAll(sighting.tracks().corrections()));
    Map<Integer, Azimuth> places = new LinkedHashMap<>();
    for (Sighting sighting :
        Iterables.concat(all.subList(step, all.size()), Lists.reverse(all.subList(0, step)))) {
      sighting
          .places()
          .forEach((id, place) -> places.putIfAbsent(corrections.getOrDefault(id, id), place));
    }
    return numbered(places, following.orElse(window));
  }

  private static Map<Integer, Region> numbered(Map<Integer, Azimuth> places, Result result) {
    Map<Integer, Azimuth> counted = new TreeMap<>();
    result
        .numbers()
        .forEach(
            (id, number) ->
                Optional.ofNullable(places.get(id)).ifPresent(place -> counted.put(number, place)));
    return Region.around(counted);
  }
}
