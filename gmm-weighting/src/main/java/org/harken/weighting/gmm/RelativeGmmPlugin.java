package org.harken.weighting.gmm;

import java.util.Arrays;
import java.util.List;
import org.harken.api.Enrolment;
import org.harken.api.Ratemap;
import org.harken.api.Shifts;
import org.harken.api.SourceModel;
import org.harken.api.Window;

/** Log-max weights that a gain does not change: the models describe clips less their own level. */
public final class RelativeGmmPlugin extends GmmPlugin {

  /** A background is taken to set the level that a band stays below for this share of the time. */
  private static final double BACKGROUND_QUANTILE = 0.4;

  /** Neighbouring frames are much alike, so this many show a window's levels as well as all do. */
  private static final int ADAPTED_FRAMES = 48;

  @Override
  public String name() {
    return "gmm-relative";
  }

  @Override
  public String description() {
    return "log-max weights that do not depend on the recording's level";
  }

  @Override
  List<Ratemap> clips(Enrolment enrolment) {
    return enrolment.inManyRooms().stream()
        .map(clip -> clip.relative(Ratemap.RELATIVE_FLOOR))
        .toList();
  }

  @Override
  LogMax forAdaptation(LogMax model) {
    return model.thinned(ADAPTED_FRAMES);
  }

  @Override
  LogMax model(Window window, Gmm target, Gmm background) {
    Ratemap ratemap = window.ratemap().relative(Ratemap.RELATIVE_FLOOR);
    int audible = window.audibleBands();
    float[] beta = new float[window.bands()];
    float meanBeta = 0;
    for (int band = 0; band < audible; band++) {
      float[] sorted = ratemap.band(band);
      Arrays.sort(sorted);
      beta[band] = sorted[(int) (BACKGROUND_QUANTILE * sorted.length)] - background.mean(band);
      meanBeta += beta[band] / audible;
    }
    // A known masker's spectrum is worth keeping; the universal model's is not.
    if (window.background().kind() != SourceModel.Kind.ANYTHING) {
      Arrays.fill(beta, meanBeta);
    }
    return new LogMax(
        ratemap, audible, target, background, new Shifts(new float[beta.length], beta));
  }
}
