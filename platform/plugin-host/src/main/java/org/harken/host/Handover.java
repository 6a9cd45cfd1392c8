package org.harken.host;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harken.api.HarkenException;
import org.harken.api.Offer;

/** Brings the subscriber to the newest version of each jar, as far as it will go. */
final class Handover {
  private final Consumer<List<Offer>> subscriber;
  private Map<Path, Version> accepted = Map.of();

  Handover(Consumer<List<Offer>> subscriber) {
    this.subscriber = subscriber;
  }

  /** Returns the versions that the subscriber may be running. */
  Map<Path, Version> accepted() {
    return accepted;
  }

  /** Makes every change that the subscriber takes, and returns its reasons for the others. */
  Map<Path, String> moveTo(Map<Path, Version> newest) {
    Map<Path, String> refusals = new HashMap<>();
    List<Path> open = changes(newest);
    while (!open.isEmpty() && advance(open, newest, refusals)) {
      open = changes(newest);
    }
    refusals.keySet().retainAll(open);
    return refusals;
  }

  private List<Path> changes(Map<Path, Version> newest) {
    return Stream.concat(accepted.keySet().stream(), newest.keySet().stream())
        .filter(jar -> !Objects.equals(accepted.get(jar), newest.get(jar)))
        .distinct()
        .sorted()
        .toList();
  }

  /**
   * Changes may need each other, as a stage and its models do, so they are first tried together,
   * then without one that may be bad, and only then one by one.
   */
  private boolean advance(List<Path> open, Map<Path, Version> newest, Map<Path, String> refusals) {
    if (open.size() > 1 && offer(open, newest).isEmpty()) {
      return true;
    }
    for (int omitted = open.size() - 1; open.size() > 2 && omitted >= 0; omitted--) {
      List<Path> others = new ArrayList<>(open);
      others.remove(omitted);
      if (offer(others, newest).isEmpty()) {
        return true;
      }
    }
    for (Path jar : open) {
      Optional<String> refusal = offer(withPredecessors(jar, open, newest), newest);
      if (refusal.isEmpty()) {
        return true;
      }
      refusals.put(jar, outcome(jar, newest) + refusal.get());
    }
    return false;
  }

  /** Removing cue-1.0.jar and adding cue-1.1.jar is one change: neither half works alone. */
  private List<Path> withPredecessors(Path jar, List<Path> open, Map<Path, Version> newest) {
    List<Path> change = new ArrayList<>(List.of(jar));
    Version arrival = newest.get(jar);
    for (Path other : open) {
      Version leaving = newest.containsKey(other) ? null : accepted.get(other);
      if (arrival != null && leaving != null && arrival.sharesPluginWith(leaving)) {
        change.add(other);
      }
    }
    return change;
  }

  /** Returns why the subscriber refused the change of these jars, or nothing if it took it. */
  private Optional<String> offer(List<Path> jars, Map<Path, Version> newest) {
    Map<Path, Version> proposed = new TreeMap<>(accepted);
    jars.forEach(jar -> proposed.compute(jar, (key, old) -> newest.get(key)));
    try {
      subscriber.accept(proposed.values().stream().flatMap(v -> v.offers().stream()).toList());
    } catch (RuntimeException e) {
      return Optional.of(e instanceof HarkenException ? e.getMessage() + "" : e.toString());
    }
    accepted = proposed;
    return Optional.empty();
  }

  private String outcome(Path jar, Map<Path, Version> newest) {
    if (!newest.containsKey(jar)) {
      return "it was removed, but stays loaded for as long as the settings need it: ";
    }
    return accepted.containsKey(jar) ? "its earlier version stays in use: " : "";
  }
}
