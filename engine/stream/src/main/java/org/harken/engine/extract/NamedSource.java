package org.harken.engine.extract;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harken.api.Azimuth;
import org.harken.engine.chain.Prior;
import org.harken.engine.stream.Region;
import org.harken.engine.stream.Result;

/**
 * Steers towards the source that the answer names. It takes a moment to name one, and the first
 * word must not be lost, so until then all of the target's kind passes from where it is expected.
 */
public record NamedSource() implements Steering<Boolean> {
  /** A recording's answer is pooled over time, and names the source that is this near to it. */
  private static final double NAMED_DEGREES = 20;

  /** A source may sound for so many seconds before it is noticed. */
  private static final double NOTICE_SECONDS = 1;

  @Override
  public List<Boolean> always() {
    return List.of(true);
  }

  @Override
  public Map<Boolean, Region> before(Prior expected) {
    return Map.of(true, Region.allowedBy(expected));
  }

  @Override
  public Map<Boolean, Region> after(Result latest) {
    return after(Sighting.last(latest), latest.prior());
  }

  private static Map<Boolean, Region> after(Sighting now, Prior prior) {
    return Map.of(
        true,
        now.answer()
            .map(place -> around(place, now.places().values()))
            .orElse(now.isOverruled() ? Region.NOWHERE : Region.allowedBy(prior)));
  }

  @Override
  public Map<Boolean, Region> during(Result window, int step, Optional<Result> following) {
    List<Sighting> all = Sighting.all(window, following);
    Sighting now = all.get(step);
    if (now.step().holdSeconds() == 0) {
      // Stages that judge whole windows are the paper's, whose weights are the target as they
      // stand.
      return before(window.prior());
    }
    List<Sighting> soon =
        all.stream()
            .skip(step)
            .filter(later -> later.step().start() < now.step().end() + NOTICE_SECONDS)
            .toList();
    Map<Integer, Azimuth> company = new LinkedHashMap<>();
    soon.forEach(sighting -> sighting.places().forEach(company::putIfAbsent));
    Optional<Azimuth> named = following.orElse(window).soFar();
    Optional<Azimuth> place =
        named
            .flatMap(answer -> nearest(answer, all))
            .map(id -> company.getOrDefault(id, named.orElseThrow()))
            .or(() -> soon.stream().flatMap(sighting -> sighting.answer().stream()).findFirst());
    return place
        .map(at -> Map.of(true, around(at, company.values())))
        .orElseGet(() -> after(now, window.prior()));
  }

  /** Returns the id of the source that comes nearest to an answer in some steps. */
  private static Optional<Integer> nearest(Azimuth answer, List<Sighting> steps) {
    return steps.stream()
        .flatMap(sighting -> sighting.places().entrySet().stream())
        .filter(source -> source.getValue().isWithin(NAMED_DEGREES, answer))
        .min(Comparator.comparingDouble(source -> source.getValue().distanceTo(answer)))
        .map(Map.Entry::getKey);
  }

  /** The answer and its own source may differ a little, and must not share the room. */
  private static Region around(Azimuth place, Collection<Azimuth> sources) {
    return Region.around(
        place,
        sources.stream().filter(other -> !other.isWithin(2 * Azimuth.TOLERANCE, place)).toList());
  }
}
