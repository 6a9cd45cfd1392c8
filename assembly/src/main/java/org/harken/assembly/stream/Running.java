package org.harken.assembly.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import org.harken.assembly.Link;
import org.jspecify.annotations.Nullable;

/** One stream's processor for one place in the chain, which is opened anew only after a swap. */
final class Running<P> {
  private @Nullable Link<P> link;
  private @Nullable P processor;

  boolean runs(Link<P> current) {
    return current.equals(link);
  }

  /** Calls the processor of the link now in this place, naming the plugin in any failure. */
  <T> T call(Link<P> current, Function<P, T> call) {
    if (processor == null || !runs(current)) {
      processor = current.open();
      link = current;
    }
    P opened = processor;
    return current.guard(() -> call.apply(opened));
  }

  /** Returns a place for each of a list of links, keeping those that already run one. */
  static <P> List<Running<P>> follow(List<Running<P>> places, List<Link<P>> links) {
    return follow(places, links, Running::runs, Running::new);
  }

  /** Does the same for places that hold more than a processor. */
  static <T, P> List<T> follow(
      List<T> places, List<Link<P>> links, BiPredicate<T, Link<P>> runs, Supplier<T> fresh) {
    List<T> unused = new ArrayList<>(places);
    List<T> next = new ArrayList<>();
    for (Link<P> link : links) {
      T place = unused.stream().filter(p -> runs.test(p, link)).findFirst().orElseGet(fresh);
      unused.remove(place);
      next.add(place);
    }
    return next;
  }
}
