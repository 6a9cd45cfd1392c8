package org.harken.weighting.gmm;

import org.harken.api.Blueprint;
import org.harken.api.Setup;
import org.harken.api.Weighting;
import org.harken.api.WeightingPlugin;

/** The paper's baseline, which has no source models: every bin counts alike. */
public final class NoWeightingPlugin implements WeightingPlugin {
  @Override
  public String name() {
    return "none";
  }

  @Override
  public String description() {
    return "no source models: every bin counts alike";
  }

  @Override
  public Blueprint<Weighting> prepare(Setup setup) {
    return Blueprint.stateless(setup, (window, earlier, adaptation) -> earlier);
  }
}
