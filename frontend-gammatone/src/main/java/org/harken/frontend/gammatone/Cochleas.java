package org.harken.frontend.gammatone;

import org.harken.api.Cochleagram;
import org.harken.api.Ears;
import org.harken.api.Frontend;
import org.harken.numerics.Kernels;
import org.harken.numerics.Resonators;

/** The running state of one stream's two filterbanks. */
final class Cochleas implements Frontend {
  private final Resonators filters;
  private final float[][] left;
  private final float[][] right;

  Cochleas(Resonators filters) {
    this.filters = filters;
    left = filters.restingState();
    right = filters.restingState();
  }

  @Override
  public Cochleagram process(Ears block) {
    Cochleagram cells = Cochleagram.silence(filters.bands(), block.length());
    Kernels.bands().resonateAndRectify(filters, left, block.left(), cells.left());
    Kernels.bands().resonateAndRectify(filters, right, block.right(), cells.right());
    return cells;
  }
}
