package org.example.template;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import org.harken.api.Blueprint;
import org.harken.api.Enrolment;
import org.harken.api.Ratemap;
import org.harken.api.Setup;
import org.harken.api.SourceModel;
import org.harken.api.Tensor;
import org.harken.api.Weighting;
import org.harken.api.WeightingPlugin;
import org.harken.api.Weights;
import org.harken.api.Window;

/** Models a source by its mean spectrum, and trusts the bands in which the target's is higher. */
public final class Template implements WeightingPlugin {
  /** A source model holds every weighting's tensors, each under its plugin's name. */
  private static final String SPECTRUM = "template.spectrum";

  @Override
  public String name() {
    return "template";
  }

  @Override
  public String description() {
    return "compares the mean spectra of the target and the background";
  }

  @Override
  public Map<String, Tensor> enrol(Setup setup, Enrolment enrolment) {
    double[] power = new double[setup.layout().bands()];
    for (Ratemap clip : enrolment.inManyRooms()) {
      for (float[] levels : clip.values()) {
        Arrays.setAll(power, band -> power[band] + Math.exp(levels[band]));
      }
    }
    double total = Arrays.stream(power).sum();
    float[] shares = new float[power.length];
    for (int band = 0; band < shares.length; band++) {
      shares[band] = (float) (power[band] / total);
    }
    return Map.of(SPECTRUM, Tensor.of(shares, shares.length));
  }

  @Override
  public void check(Setup setup, SourceModel source) {
    source.model().requireFrontend(setup.layout());
    spectrum(source, setup.layout().bands());
  }

  @Override
  public Blueprint<Weighting> prepare(Setup setup) {
    return Blueprint.stateless(
        setup, (window, earlier, adaptation) -> weigh(window).times(earlier));
  }

  private static Weights weigh(Window window) {
    float[] target = spectrum(window.target(), window.bands());
    float[] background = spectrum(window.background(), window.bands());
    float[] weights = new float[window.bands()];
    for (int band = 0; band < weights.length; band++) {
      weights[band] = target[band] / (target[band] + background[band]);
    }
    return new Weights(Collections.nCopies(window.frames(), weights).toArray(float[][]::new));
  }

  private static float[] spectrum(SourceModel source, int bands) {
    return source.model().tensor(SPECTRUM, bands).values();
  }
}
