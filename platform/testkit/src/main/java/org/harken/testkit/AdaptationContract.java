package org.harken.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.harken.api.Adaptation;
import org.harken.api.AdaptationPlugin;
import org.harken.api.Blueprint;
import org.harken.api.Expectation;
import org.harken.api.Shifts;
import org.harken.api.Stage;
import org.harken.api.Window;

/** The tests of an {@link AdaptationPlugin}. */
public abstract class AdaptationContract extends StageContract<Adaptation> {
  /** Only a background is heard, which is one Gaussian of mean 0 and variance 1 in each band. */
  private record BackgroundAlone(Window window) implements Expectation {
    @Override
    public Shifts start() {
      return new Shifts(new float[window.bands()], new float[window.bands()]);
    }

    @Override
    public Step expect(Shifts shifts) {
      float[] mean = new float[window.bands()];
      double logLikelihood = 0;
      for (float[] frame : window.ratemap().values()) {
        for (int band = 0; band < mean.length; band++) {
          mean[band] += frame[band] / window.frames();
          logLikelihood -= Math.pow(frame[band] - shifts.background()[band], 2) / 2;
        }
      }
      return new Step(new Shifts(shifts.target().clone(), mean), logLikelihood / window.frames());
    }
  }

  /** Makes the tests. */
  protected AdaptationContract() {
    super(Stage.ADAPTATION);
  }

  @Override
  List<float[]> process(Blueprint<Adaptation> blueprint, Adaptation adaptation, Scene piece) {
    Shifts shifts = adaptation.adapt(new BackgroundAlone(piece.window()));
    List<float[]> rows = List.of(shifts.target().clone(), shifts.background().clone());
    rows.forEach(row -> assertEquals(piece.layout().bands(), row.length, "the number of bands"));
    return rows;
  }
}
