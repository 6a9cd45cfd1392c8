package org.harken.host;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harken.api.HarkenException;
import org.harken.api.Offer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/** Keeps the newest version of each jar that loads. A jar that does not load keeps its last. */
final class Shelf {
  private final Map<Path, Version> newest = new TreeMap<>();
  private final Map<Path, String> failures = new HashMap<>();
  private Map<Path, Folder.Stamp> seen = Map.of();
  private @Nullable Container container;

  Map<Path, Version> newest() {
    return newest;
  }

  /** Loads the jars that have changed, those that use them, and those that failed last time. */
  void follow(Map<Path, Folder.Stamp> listing) {
    Set<Path> due = new TreeSet<>(failures.keySet());
    Stream.concat(seen.keySet().stream(), listing.keySet().stream())
        .filter(jar -> !Objects.equals(seen.get(jar), listing.get(jar)))
        .forEach(due::add);
    seen = listing;
    failures.clear();

    Map<Path, Bundle> arrivals = new TreeMap<>();
    due.stream().filter(listing::containsKey).forEach(jar -> install(jar, arrivals));
    due.removeAll(failures.keySet());
    usersOf(due).stream().filter(jar -> !due.contains(jar)).forEach(jar -> install(jar, arrivals));
    newest.keySet().retainAll(listing.keySet());

    // Libraries go first, so that plugins are wired to the last good version of a bad one.
    List<Path> order = new ArrayList<>(arrivals.keySet());
    order.sort(Comparator.comparing(jar -> Providers.areListedIn(arrival(arrivals, jar))));
    order.forEach(jar -> start(jar, arrivals));
  }

  private List<Path> usersOf(Set<Path> libraries) {
    List<Path> users = new ArrayList<>();
    newest.forEach(
        (jar, version) -> {
          if (libraries.contains(jar)) {
            Set<Long> bundles = container().usersOf(version.bundle());
            newest.entrySet().stream()
                .filter(user -> bundles.contains(user.getValue().bundle()))
                .forEach(user -> users.add(user.getKey()));
          }
        });
    return users.stream().distinct().toList();
  }

  private void install(Path jar, Map<Path, Bundle> arrivals) {
    attempt(jar, () -> arrivals.put(jar, container().install(jar)));
  }

  private void start(Path jar, Map<Path, Bundle> arrivals) {
    share(arrivals);
    Bundle bundle = arrival(arrivals, jar);
    attempt(
        jar,
        () -> {
          container().start(bundle);
          List<Offer> offers = Providers.offers(bundle, String.valueOf(jar.getFileName()));
          newest.put(jar, Version.of(bundle.getBundleId(), offers));
        });
    arrivals.remove(jar);
    share(arrivals);
  }

  /** Of each jar, only the version that is arriving or else the newest may serve as a library. */
  private void share(Map<Path, Bundle> arrivals) {
    Map<Path, Long> bundles = new HashMap<>();
    newest.forEach((jar, version) -> bundles.put(jar, version.bundle()));
    arrivals.forEach((jar, bundle) -> bundles.put(jar, bundle.getBundleId()));
    container().share(Set.copyOf(bundles.values()));
  }

  private void attempt(Path jar, Runnable step) {
    try {
      step.run();
    } catch (RuntimeException | LinkageError | AssertionError | ServiceConfigurationError e) {
      String reason = e instanceof HarkenException ? e.getMessage() : "it is broken: " + root(e);
      failures.put(
          jar, (newest.containsKey(jar) ? "its earlier version stays in use: " : "") + reason);
    }
  }

  private static Throwable root(Throwable failure) {
    return failure.getCause() == null ? failure : root(failure.getCause());
  }

  private static Bundle arrival(Map<Path, Bundle> arrivals, Path jar) {
    return Objects.requireNonNull(arrivals.get(jar));
  }

  /** Returns why jars did not load, or serve no purpose. */
  Map<Path, String> problems() {
    Map<Path, String> problems = new HashMap<>(failures);
    newest.forEach(
        (jar, version) -> {
          if (version.offers().isEmpty() && container().usersOf(version.bundle()).isEmpty()) {
            problems.putIfAbsent(
                jar,
                "it lists no plugin under META-INF/services/org.harken.api.*, and no plugin has"
                    + " used it as a library");
          }
        });
    return problems;
  }

  /** Uninstalls each version that is neither the newest of its jar nor one of those in use. */
  void uninstallAllBut(Collection<Version> inUse) {
    if (container != null) {
      container.uninstallAllBut(
          Stream.concat(inUse.stream(), newest.values().stream())
              .map(Version::bundle)
              .collect(Collectors.toSet()));
    }
  }

  void close() {
    newest.clear();
    if (container != null) {
      container.close();
      container = null;
    }
  }

  /** Felix takes half a second to start, so it waits for the first jar. */
  private Container container() {
    if (container == null) {
      container = Container.start();
    }
    return container;
  }
}
