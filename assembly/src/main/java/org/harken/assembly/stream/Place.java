package org.harken.assembly.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.harken.assembly.Link;

/** What one stream holds for one plugin of a list. */
interface Place<P> {
  boolean runs(Link<P> link);

  void close();

  /** Returns a place for each link, keeping those that already run one and closing the others. */
  static <P, T extends Place<P>> List<T> follow(
      List<T> places, List<Link<P>> links, Supplier<T> fresh) {
    List<T> unused = new ArrayList<>(places);
    List<T> next = new ArrayList<>();
    for (Link<P> link : links) {
      T place = unused.stream().filter(p -> p.runs(link)).findFirst().orElseGet(fresh);
      unused.remove(place);
      next.add(place);
    }
    unused.forEach(Place::close);
    return next;
  }
}
