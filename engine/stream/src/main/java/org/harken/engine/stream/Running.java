package org.harken.engine.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import org.harken.api.PassageListener;
import org.harken.engine.chain.Link;
import org.jspecify.annotations.Nullable;

/** One stream's processor for one place in the chain, which is opened anew only after a swap. */
public final class Running<P> implements AutoCloseable {
  private @Nullable Link<P> link;
  private Link<P>.@Nullable Lease lease;

  /**
   * Returns a place for each link of a list, keeping those that already run one and closing the
   * others.
   */
  static <P, T> List<T> follow(
      List<T> places,
      List<Link<P>> links,
      BiPredicate<T, Link<P>> runs,
      Function<Link<P>, T> open,
      Consumer<T> close) {
    List<T> unused = new ArrayList<>(places);
    List<T> next = new ArrayList<>();
    for (Link<P> each : links) {
      T place =
          unused.stream()
              .filter(held -> runs.test(held, each))
              .findFirst()
              .orElseGet(() -> open.apply(each));
      unused.remove(place);
      next.add(place);
    }
    unused.forEach(close);
    return next;
  }

  /** Tells whether its processor is of this link. */
  public boolean runs(Link<P> current) {
    return current.equals(link);
  }

  /** Calls the processor of the link now in this place, naming the plugin in any failure. */
  public <T> T call(Link<P> current, Function<P, T> call) {
    if (lease == null || !runs(current)) {
      close();
      lease = current.lease();
      link = current;
    }
    P opened = lease.processor();
    return current.guard(() -> call.apply(opened));
  }

  /** Like {@link #call}, but first gives the frames' passage to a processor that wants it. */
  <T> T call(Link<P> current, Frames frames, Function<P, T> call) {
    return call(
        current,
        processor -> {
          if (processor instanceof PassageListener listener) {
            listener.hear(frames.passage());
          }
          return call.apply(processor);
        });
  }

  @Override
  public void close() {
    Link<P>.Lease last = lease;
    lease = null;
    link = null;
    if (last != null) {
      last.close();
    }
  }
}
