package org.example.onsets;

import java.util.List;
import org.harken.api.Blueprint;
import org.harken.api.Parameter;
import org.harken.api.Setup;
import org.harken.api.Weighting;
import org.harken.api.WeightingPlugin;
import org.harken.api.Weights;

/** The precedence effect: a bin whose level is falling holds mostly echoes, so it counts less. */
public final class Onsets implements WeightingPlugin {
  private static final Parameter ECHO =
      Parameter.number("echo", "", 0.2, 0, 1, "what a bin of falling level is worth");

  @Override
  public String name() {
    return "onsets";
  }

  @Override
  public String description() {
    return "distrusts bins whose level is falling";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(ECHO);
  }

  @Override
  public Blueprint<Weighting> prepare(Setup setup) {
    float echo = (float) setup.number(ECHO);
    return Blueprint.stateless(
        setup, (window, earlier, adaptation) -> weigh(window.ratemap().values(), earlier, echo));
  }

  private static Weights weigh(float[][] levels, Weights earlier, float echo) {
    float[][] weights = new float[levels.length][levels[0].length];
    for (int frame = 0; frame < levels.length; frame++) {
      for (int band = 0; band < levels[frame].length; band++) {
        boolean falling = frame > 0 && levels[frame][band] < levels[frame - 1][band];
        weights[frame][band] = earlier.values()[frame][band] * (falling ? echo : 1);
      }
    }
    return new Weights(weights);
  }
}
