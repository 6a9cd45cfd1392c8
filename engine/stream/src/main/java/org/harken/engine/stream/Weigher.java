package org.harken.engine.stream;

import java.util.Optional;
import java.util.function.BiFunction;
import org.harken.api.Adaptation;
import org.harken.api.CausalWeighting;
import org.harken.api.Weighting;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.harken.engine.chain.Link;
import org.harken.engine.chain.Target;

/** Runs one weighting on one stream for one target. */
final class Weigher implements AutoCloseable {
  private final Link<Weighting> link;
  private final Running<Weighting> weighting = new Running<>();

  private final Optional<WindowAdapter> adapter;
  private long heardUntil;

  Weigher(Link<Weighting> link) {
    this.link = link;
    adapter = weighting.call(link, WindowAdapter::neededBy);
  }

  boolean runs(Link<Weighting> other) {
    return link.equals(other);
  }

  boolean isCausal() {
    return adapter.isEmpty();
  }

  /**
   * Returns its weights of the new frames, and of any earlier ones that it has judged again.
   *
   * @param earlier those of the weighting before
   * @param window that ends with the new frames. One that was just swapped in hears all of it.
   */
  WeightedFrames next(
      Target target, Running<Adaptation> adaptation, WeightedFrames earlier, Frames window) {
    WeightedFrames given =
        heardUntil < earlier.frames().first()
            ? earlier.after(WeightedFrames.unweighted(window))
            : earlier;
    WeightedFrames fresh = given.from(heardUntil);
    heardUntil = window.end();
    if (adapter.isPresent()) {
      return adapter.get().weigh(given, window.first(), whole -> weigh(target, adaptation, whole));
    }
    return fresh.with(
        call(
            target, fresh, (own, frames) -> ((CausalWeighting) own).next(frames, fresh.weights())));
  }

  private Weights weigh(Target target, Running<Adaptation> adaptation, WeightedFrames whole) {
    int bands = whole.frames().layout().bands();
    Adaptation checked =
        expectation ->
            adaptation.call(
                target.backend().adaptation(), a -> Checks.checked(a.adapt(expectation), bands));
    return call(target, whole, (own, window) -> own.weigh(window, whole.weights(), checked));
  }

  private Weights call(
      Target target, WeightedFrames given, BiFunction<Weighting, Window, Weights> call) {
    Window window = given.frames().window(target.source(), target.background());
    return weighting.call(
        link,
        given.frames(),
        own -> Checks.checked(call.apply(own, window), window.frames(), window.bands()));
  }

  @Override
  public void close() {
    weighting.close();
  }
}
