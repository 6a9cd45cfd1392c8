package org.harken.assembly.stream;

import java.util.Arrays;
import org.harken.api.Adaptation;
import org.harken.api.CausalWeighting;
import org.harken.api.Weighting;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.harken.assembly.Chain;
import org.harken.assembly.Link;

/** One weighting of one stream for one target, which is fed as its kind needs. */
final class Weigher {
  private final Running<Weighting> weighting = new Running<>();

  /** Each weighting adapts models of its own, so each has an adaptation of its own. */
  private final Running<Adaptation> adaptation = new Running<>();

  /** What a causal weighting said of the frames of the last window. */
  private float[][] kept = {};

  private long keptUntil;

  boolean runs(Link<Weighting> link) {
    return weighting.runs(link);
  }

  /** Returns the weights of a window that starts at some frame of the stream. */
  Weights weigh(
      Chain chain, Link<Weighting> link, Window window, long firstFrame, Weights earlier) {
    Adaptation checked =
        expectation ->
            adaptation.call(
                chain.adaptation(), a -> Checks.checked(a.adapt(expectation), window.bands()));
    return weighting.call(
        link,
        w -> {
          if (w instanceof CausalWeighting causal) {
            return continued(causal, window, firstFrame).times(earlier);
          }
          return Hearing.isSilent(window)
              ? earlier
              : Checks.checked(w.weigh(window, earlier, checked), window.frames(), window.bands());
        });
  }

  private Weights continued(CausalWeighting causal, Window window, long firstFrame) {
    int known = (int) Math.max(0, keptUntil - firstFrame);
    float[][] rows =
        Arrays.copyOfRange(kept, kept.length - known, kept.length - known + window.frames());
    if (known < rows.length) {
      Window fresh = Frames.part(window, known, rows.length);
      Weights more = Checks.checked(causal.next(fresh), fresh.frames(), fresh.bands());
      System.arraycopy(more.values(), 0, rows, known, fresh.frames());
    }
    kept = rows;
    keptUntil = firstFrame + rows.length;
    return new Weights(rows);
  }
}
