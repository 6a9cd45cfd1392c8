package org.harken.weighting.gmm;

import java.util.List;
import org.harken.api.Enrolment;
import org.harken.api.Ratemap;
import org.harken.api.Shifts;
import org.harken.api.Window;

/** The paper's weighting, whose models expect sources at the level that they were enrolled at. */
public final class AbsoluteGmmPlugin extends GmmPlugin {
  @Override
  public String name() {
    return "gmm";
  }

  @Override
  public String description() {
    return "the paper's log-max weights, from mixtures of absolute level";
  }

  @Override
  List<Ratemap> clips(Enrolment enrolment) {
    return enrolment.inOneRoom().stream().map(Ratemap::floored).toList();
  }

  @Override
  LogMax model(Window window, Gmm target, Gmm background) {
    Shifts none = new Shifts(new float[window.bands()], new float[window.bands()]);
    return new LogMax(window.ratemap().floored(), window.audibleBands(), target, background, none);
  }
}
