package org.harken.assembly.stream;

import java.util.Arrays;
import org.harken.api.Adaptation;
import org.harken.api.CausalWeighting;
import org.harken.api.Weighting;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.harken.assembly.Link;

/** One weighting of one stream for one target, which is fed as its kind needs. */
final class Weigher implements Place<Weighting> {
  private final Running<Weighting> weighting = new Running<>();

  /** What a causal weighting said of the frames of the last window. */
  private float[][] kept = {};

  private long keptUntil;

  @Override
  public boolean runs(Link<Weighting> link) {
    return weighting.runs(link);
  }

  /** Returns the weights of the window of some frames. */
  Weights weigh(
      Link<Weighting> link, Adaptation adaptation, Frames frames, Window window, Weights earlier) {
    if (weighting.call(link, w -> w instanceof CausalWeighting)) {
      return continued(link, frames, window).times(earlier);
    }

    return Hearing.isSilent(window)
        ? earlier
        : weighting.call(
            link,
            frames,
            w ->
                Checks.checked(
                    w.weigh(window, earlier, adaptation), window.frames(), window.bands()));
  }

  private Weights continued(Link<Weighting> link, Frames frames, Window window) {
    int known = (int) Math.max(0, keptUntil - frames.first());
    float[][] rows =
        Arrays.copyOfRange(kept, kept.length - known, kept.length - known + frames.count());
    if (known < rows.length) {
      Frames fresh = frames.slice(known, rows.length);
      Weights more =
          weighting.call(
              link,
              fresh,
              w ->
                  Checks.checked(
                      ((CausalWeighting) w).next(fresh.windowLike(window)),
                      fresh.count(),
                      window.bands()));
      System.arraycopy(more.values(), 0, rows, known, fresh.count());
    }
    kept = rows;
    keptUntil = frames.first() + rows.length;
    return new Weights(rows);
  }

  @Override
  public void close() {
    weighting.close();
  }
}
