package org.harken.recurrent;

import java.util.Optional;
import org.harken.numerics.Activation;
import org.harken.numerics.Node;
import org.harken.numerics.Shapes;

/**
 * One small network that corrects the share of each bin from its own band's past. All bands have
 * the same weights, so what a steady tone teaches in one holds in all.
 */
final class BandNet {
  private static final int HINTS = 5;
  private static final int HIDDEN = 32;
  private static final int STATE = 16;

  /** So many of the {@link LevelFeatures} are also seen of the two neighbouring bands. */
  private static final int OF_NEIGHBOURS = 3;

  private final int bands;
  private final MinGru memory;

  BandNet(int bands) {
    this.bands = bands;
    memory = new MinGru("weighting.band.memory", STATE, bands);
  }

  /**
   * Returns what to add to the log odds of each bin of the next frames.
   *
   * @param whole what is known of each frame as a whole
   * @param seen a row for each frame: its {@link LevelFeatures}, then other measures of every band
   * @param mixtures a row for each bin, on its earlier weight
   */
  Node next(
      Node whole,
      float[][] seen,
      float[][] likeTarget,
      float[][] likeBackground,
      Optional<Node> mixtures) {
    int measures = seen[0].length / bands;
    float[][] bins = new float[seen.length * bands][];
    for (int bin = 0; bin < bins.length; bin++) {
      int frame = bin / bands;
      int band = bin % bands;
      float[] row = new float[measures + 2 * OF_NEIGHBOURS + 2 * TemplateMatch.MEASURES];
      int at = copy(seen[frame], band, measures, row, 0);
      at = copy(seen[frame], Math.max(0, band - 1), OF_NEIGHBOURS, row, at);
      at = copy(seen[frame], Math.min(bands - 1, band + 1), OF_NEIGHBOURS, row, at);
      at = copy(likeTarget[frame], band, TemplateMatch.MEASURES, row, at);
      copy(likeBackground[frame], band, TemplateMatch.MEASURES, row, at);
      bins[bin] = row;
    }
    Node hints = Shapes.reshaped(whole.through("weighting.hints", HINTS * bands), HINTS);
    Node own = Shapes.joined(whole.graph().constant(bins), hints);
    Node now =
        mixtures.isEmpty()
            ? own.through("weighting.band.first", HIDDEN, Activation.RELU)
            : own.through("weighting.band.first", HIDDEN)
                .plus(mixtures.get().through(Format.EARLIER_BIN, HIDDEN), Activation.RELU);
    Node change =
        Shapes.joined(now, memory.next(now))
            .through("weighting.band.second", STATE, Activation.RELU)
            .through("weighting.band.change", 1);
    return Shapes.reshaped(
        mixtures
            .map(earlier -> change.plus(earlier.through(Format.EARLIER_SHORTCUT, 1)))
            .orElse(change),
        bands);
  }

  /** Copies the first measures of one band to a place in a row, and returns the place after. */
  private int copy(float[] frame, int band, int measures, float[] row, int at) {
    for (int measure = 0; measure < measures; measure++) {
      row[at + measure] = frame[measure * bands + band];
    }
    return at + measures;
  }
}
