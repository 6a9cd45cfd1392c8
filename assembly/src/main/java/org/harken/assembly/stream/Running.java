package org.harken.assembly.stream;

import java.util.function.Function;
import org.harken.api.PassageListener;
import org.harken.assembly.Link;
import org.jspecify.annotations.Nullable;

/** One stream's processor for one place in the chain, which is opened anew only after a swap. */
final class Running<P> implements Place<P> {
  private @Nullable Link<P> link;
  private Link<P>.@Nullable Lease lease;

  @Override
  public boolean runs(Link<P> current) {
    return current.equals(link);
  }

  /** Calls the processor of the link now in this place, naming the plugin in any failure. */
  <T> T call(Link<P> current, Function<P, T> call) {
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
            listener.hear(frames.passage(current.gives()));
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
