package org.harken.fusion;

import java.util.Arrays;
import org.harken.api.Belief;
import org.harken.api.Blueprint;
import org.harken.api.Fusion;
import org.harken.api.FusionPlugin;
import org.harken.api.Setup;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.harken.numerics.Kernels;

/** The paper's rule: a weighted product over bands, then a mean over frames (equations 1 to 3). */
public final class PaperFusionPlugin implements FusionPlugin {
  @Override
  public String name() {
    return "paper";
  }

  @Override
  public String description() {
    return "the paper's rule: a weighted product over bands, then one vote for each frame";
  }

  @Override
  public Blueprint<Fusion> prepare(Setup setup) {
    int directions = setup.layout().grid().size();
    return Blueprint.stateless(setup, (window, weights) -> fuse(window, weights, directions));
  }

  private static Belief fuse(Window window, Weights weights, int directions) {
    double[] mean = new double[directions];
    float[] logProduct = new float[directions];
    float[] product = new float[directions];
    for (int frame = 0; frame < window.frames(); frame++) {
      Arrays.fill(logProduct, 0);
      float[][] posteriors = window.posteriors().values()[frame];
      for (int band = 0; band < posteriors.length; band++) {
        Kernels.rows().addScaled(weights.values()[frame][band], posteriors[band], logProduct);
      }
      double total = Kernels.rows().exp(logProduct, Kernels.rows().max(logProduct), 1, product);
      for (int direction = 0; direction < directions; direction++) {
        mean[direction] += product[direction] / total / window.frames();
      }
    }
    return new Belief(mean, 1);
  }
}
