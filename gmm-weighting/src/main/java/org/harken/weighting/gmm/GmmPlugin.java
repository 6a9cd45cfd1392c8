package org.harken.weighting.gmm;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.harken.api.Blueprint;
import org.harken.api.Enrolment;
import org.harken.api.Parameter;
import org.harken.api.Ratemap;
import org.harken.api.Setup;
import org.harken.api.SourceModel;
import org.harken.api.Tensor;
import org.harken.api.Weighting;
import org.harken.api.WeightingPlugin;
import org.harken.api.Weights;
import org.harken.api.Window;

/** What the two log-max weightings share: they differ only in how they treat level. */
abstract class GmmPlugin implements WeightingPlugin {
  private static final Parameter COMPONENTS =
      Parameter.integer("components", "", 16, 1, 128, "in enrolment: the Gaussians in a mixture");
  private static final Parameter FLOOR =
      Parameter.number(
          "floor", "", 0.2, 0.001, 10, "in enrolment: the least variance of log power");

  /** Returns the clips to fit a mixture to. */
  abstract List<Ratemap> clips(Enrolment enrolment);

  /** Returns the log-max model of a window. */
  abstract LogMax model(Window window, Gmm target, Gmm background);

  /** Returns the part of a window's model that its levels are adapted on. */
  LogMax forAdaptation(LogMax model) {
    return model;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(COMPONENTS, FLOOR);
  }

  @Override
  public Blueprint<Weighting> prepare(Setup setup) {
    return Blueprint.stateless(
        setup,
        (window, earlier, adaptation) -> {
          Gmm target = Gmm.from(window.target(), name(), window.bands());
          Gmm background = Gmm.from(window.background(), name(), window.bands());
          LogMax model = model(window, target, background);
          return times(earlier, model.weights(adaptation.adapt(forAdaptation(model))));
        });
  }

  /** What an earlier weighting ruled out stays out. */
  private static Weights times(Weights earlier, Weights own) {
    for (int frame = 0; frame < own.frames(); frame++) {
      float[] row = own.values()[frame];
      for (int band = 0; band < row.length; band++) {
        row[band] *= earlier.values()[frame][band];
      }
    }
    return own;
  }

  @Override
  public void check(Setup setup, SourceModel source) {
    source.model().requireFrontend(setup.layout());
    Gmm.from(source, name(), setup.layout().bands());
  }

  @Override
  public Map<String, Tensor> enrol(Setup setup, Enrolment enrolment) {
    List<float[]> frames =
        clips(enrolment).stream().flatMap(clip -> Arrays.stream(clip.values())).toList();
    return new GmmFitter(frames, (float) setup.number(FLOOR))
        .fit(setup.integer(COMPONENTS), enrolment.seed())
        .toTensors(name());
  }
}
